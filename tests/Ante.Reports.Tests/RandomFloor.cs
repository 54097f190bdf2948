using Ante.Market.Tests.Properties;

namespace Ante.Reports.Tests;

/// <summary>Seeded days that are thick with the floor's commands, in a few prices, so that most of them find something to act on.</summary>
internal sealed class RandomFloor(int seed)
{
    private const string Open = "SPEC mass-quote A 30@2.00 30@2.20 B 30@2.00 30@2.20 C - 30@0.10 D - 30@0.05\nSPEC open-class XYZ";

    private readonly Dice dice = new(seed);
    private int orders;

    private string Series => dice.Pick("A", "B");

    private string Trader => dice.Pick("T1", "T2", "T3");

    private string Side => dice.Pick("buy", "sell");

    private string Price => dice.Pick("2.00", "2.05", "2.10", "2.15", "2.20");

    private int Size => dice.Pick(10, 10, 15, 20, 40);

    private string Entry => $"{Series} {Size}@{dice.Pick("1.95", "2.00", "2.05", "2.10")} {Size}@{dice.Pick("2.15", "2.20", "2.25")}";

    public string Generate(int commands) => string.Join('\n', [
        Reported.Opened, "series XYZ400120C00055000 as C", "series XYZ400120C00060000 as D", Open,
        .. Enumerable.Range(0, commands).Select(_ => dice.Chance(60) ? Trading() : Floor()),
    ]);

    private string Trading() => dice.Between(1, 10) switch
    {
        1 => $"{dice.Pick("SPEC", Trader)} mass-quote {Entry} {Entry} {Entry}",
        2 => $"{dice.Pick("SPEC", Trader, "CBOE")} quote {Entry}",
        3 => $"{Trader} {dice.Pick("join-class XYZ", $"join {Series}")} {Size}",
        4 or 5 or 6 => $"{dice.Pick("F1", "F1", "B1", Trader)} {Side} o{++orders} {Series} {Size}@{Price}",
        7 => $"SPEC {dice.Pick("book", "book", "execute", "send")} F1/o{orders - dice.Between(0, 2)}",
        8 => $"{dice.Pick("F2", Trader)} {Side} o{++orders} D {Size}@0.05",
        9 => $"CBOE {dice.Pick($"{Side} x {Series} {Size}@{Price} ioc", $"fill {dice.Between(1, 3)} 5@{Price}")}",
        _ => $"wait {dice.Pick("1s", "2s", "5s", "30s")}",
    };

    private string Floor() => dice.Between(1, 12) switch
    {
        1 or 2 => $"SPEC crowd {dice.Pick("B1", Trader)}/c {Side} {Series} {Size}@{Price} with T1=20 SPEC=40{dice.Pick("", " quick")}",
        3 => $"SPEC crowd B1/c buy A 10@{Price} sell B 20@{Price} with {dice.Pick("F1=10 T2=10 facilitation", "T2=5 T3=10")} quick",
        4 => $"B1 claim b {Series} {Side} {Size}@{Price}",
        5 => dice.Pick($"B1 work {Series}", $"B1 done {Series}", $"SPEC disengage {Series}", $"SPEC engage {Series}"),
        6 => $"SPEC allocate {Series} {Side} {Price} T1=10",
        7 => $"{Trader} {dice.Pick("leave", "arrive", "arrive", "arrive")}",
        8 => $"{dice.Pick("suspend", "unassign", "reinstate", "reinstate", "trader", "trader")} {Trader} XYZ",
        9 => dice.Pick("SPEC assist XYZ off", "SPEC assist XYZ on", "FO approve XYZ gap"),
        10 or 11 when (dice.Between(1, 40), dice.Pick("F2", Trader)) is var (trade, buyer) =>
            $"{buyer} nullify {trade}\nFO rule {trade} {buyer} {dice.Pick("nullified", "stands")}",
        _ => $"{dice.Pick("SPEC purge", "halt-class XYZ", "next-day", "SPEC quote C - 30@0.10")}\n{Open}",
    };
}
