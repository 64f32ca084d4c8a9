import io.gtw.*;

public class Study {
  public static void main(String[] arguments) {
    Offices model = new Offices();
    model.offices = 40;
    model.build().endTime(20).check();

    for (double gap : new double[] {5, 4, 3}) {
      model.gap = gap;
      Run run = model.build().seed(7).workers(2).run();
      System.out.println(gap + " " + run.results().number("errand.mean"));
    }
  }
}
