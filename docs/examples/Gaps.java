import io.gtw.sweep.*;

public class Gaps {
  public static void main(String[] arguments) {
    Sweep sweep = Sweep.of(Offices.class).set("offices", 10).vary("gap", 5, 4).replications(4);

    for (Point point : sweep.run().points()) {
      Estimate errand = point.estimate("errand.mean");
      System.out.println(point.label() + " " + errand.mean() + " +/- " + errand.halfWidth());
    }
  }
}
