package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.OnEachProbe.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

class LentStateTest {
  static final class Account {
    int number = 1;
    int balance;

    void pay() {
      balance++;
    }

    @Override
    public String toString() {
      return "balance " + balance;
    }
  }

  @Fault("FromMap.accounts")
  static final class FromMap extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = accounts.computeIfAbsent(0, key -> new Account());
      account.pay();
      onCommit(() -> assertThat(account.balance).isPositive());
    }
  }

  @Fault("AsText.accounts")
  static final class AsText extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = accounts.computeIfAbsent(0, key -> new Account());
      account.pay();
      onCommit(() -> assertThat("has " + account).isNotEmpty());
    }
  }

  @Fault("MadeOnDemand.accounts")
  static final class MadeOnDemand extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = account();
      account.balance++;
      onCommit(() -> assertThat(account.balance).isPositive());
    }

    Account account() {
      Account account = accounts.get(0);
      if (account == null) {
        account = new Account();
        accounts.put(0, account);
      }
      return account;
    }
  }

  @Fault("JustStored.accounts")
  static final class JustStored extends Probe {
    final List<Account> accounts = new ArrayList<>();

    @Override
    void act() {
      Account account = new Account();
      accounts.add(account);
      accounts.forEach(Account::pay);
      onCommit(() -> assertThat(account.balance).isPositive());
    }
  }

  static final class SetUpOnce extends Probe {
    final List<Account> accounts = new ArrayList<>();

    @Override
    void act() {
      Account account = new Account();
      account.pay();
      accounts.add(account);
      onCommit(() -> assertThat(account.balance).isPositive());
    }
  }

  @Fault("InLoop.accounts")
  static final class InLoop extends Probe {
    final List<Account> accounts = List.of(new Account());

    @Override
    void act() {
      for (Account account : accounts) {
        account.pay();
        onCommit(() -> assertThat(account.balance).isPositive());
      }
    }
  }

  @Fault("AsArgument.counts")
  static final class AsArgument extends Probe {
    final int[] counts = {0};

    @Override
    void act() {
      counts[0]++;
      report(counts);
    }

    void report(int[] lent) {
      onCommit(() -> assertThat(lent[0]).isPositive());
    }
  }

  @Fault("InnerList.times")
  static final class InnerList extends Probe {
    final Map<Integer, List<Double>> times = new TreeMap<>();

    @Override
    void act() {
      List<Double> some = times.computeIfAbsent(0, key -> new ArrayList<>());
      some.add(now());
      onCommit(() -> assertThat(some).isNotEmpty());
    }
  }

  static final class Removed extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = accounts.computeIfAbsent(0, key -> new Account());
      account.pay();
      accounts.remove(0);
      onCommit(() -> assertThat(account.balance).isPositive());
    }
  }

  static final class Displaced extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = accounts.computeIfAbsent(0, key -> new Account());
      account.pay();
      accounts.put(0, new Account());
      onCommit(() -> assertThat(account.balance).isPositive());
    }
  }

  static final class FixedPart extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = accounts.computeIfAbsent(0, key -> new Account());
      account.pay();
      onCommit(() -> assertThat(account.number).isPositive());
    }
  }

  static final class Copied extends Probe {
    final Map<Integer, Account> accounts = new TreeMap<>();

    @Override
    void act() {
      Account account = accounts.computeIfAbsent(0, key -> new Account());
      account.pay();
      Account copy = new Account();
      copy.balance = account.balance;
      onCommit(() -> assertThat(copy.balance).isPositive());
    }
  }

  static final class Replaced extends Probe {
    List<Double> times = new ArrayList<>();

    @Override
    void act() {
      times.add(now());
      report(times);
      times = new ArrayList<>();
    }

    void report(List<Double> full) {
      onCommit(() -> assertThat(full).hasSize(1));
    }
  }

  @OnEachProbe(faulty = true)
  void anActionThatReadsWhatItsLpGoesOnChangingIsNamed(IntFunction<Probe> lps, String words) {
    assertThatOnly(warningsOf(lps)).contains(words);
  }

  @OnEachProbe(faulty = false)
  void anActionMayReadWhatNoHandlerChangesAgain(IntFunction<Probe> lps) {
    assertThat(warningsOf(lps)).isEmpty();
  }
}
