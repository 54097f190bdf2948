namespace Ante.Market.Tests.Properties;

internal sealed class InvariantsTests
{
    private const string Sound = """
        class XYZ
        series XYZ300118C00050000 as A
        specialist SPEC XYZ
        trader T1 XYZ
        firm F1
        SPEC quote A 20@2.00 20@2.20
        SPEC open A
        > state A open
        > abbo A 20@2.00 20@2.20
        F1 buy c A 15@2.00
        > booked F1/c 15@2.00
        > abbo A 35@2.00 20@2.20
        F1 sell s A 5@2.00
        > trade A 5@2.00
        > fill F1/s sell 5@2.00
        > fill F1/c buy 5@2.00
        > abbo A 30@2.00 20@2.20
        F1 buy b A 12@market
        > trade A 12@2.20
        > fill F1/b buy 12@2.20
        > fill SPEC sell 12@2.20
        > abbo A 30@2.00 8@2.20
        T1 sell t A 10@2.00
        > trade A 10@2.00
        > fill F1/c buy 10@2.00
        > claim T1 A sell 10@2.00
        > abbo A 20@2.00 8@2.20
        wait 5s
        > allocated T1 A sell 10@2.00 of 10
        F1 buy big A 500@market
        > display F1/big 500 size
        SPEC execute F1/big all
        > trade A 500@2.20
        > fill F1/big buy 500@2.20
        > fill SPEC sell 500@2.20
        > emergency A offer 10@2.25
        > abbo A 20@2.00 10@2.25
        """;

    [Test]
    public void A_sound_transcript_passes() => Invariants.Check(Sound);

    [TestCase("abbo A 35@2.00", "abbo A 35@2.20", "locked or crossed")]
    [TestCase("abbo A 35@2.00", "abbo A 35@2.25", "locked or crossed")]
    [TestCase("trade A 12@", "trade A 13@", "513 printed, 512 bought, 512 sold")]
    [TestCase("fill F1/b buy 12@", "fill F1/b buy 11@", "512 printed, 511 bought, 512 sold")]
    [TestCase("sell 10@2.00 of", "sell 9@2.00 of", "15 printed, 15 bought, 14 sold")]
    [TestCase("> allocated T1 A sell 10@2.00 of 10", "", "window open")]
    [TestCase("sell 10@2.00 of", "sell 11@2.00 of", "beyond his claim")]
    [TestCase("b A 12@market", "b A 12@2.15", "F1/b trades beyond its limit")]
    [TestCase("s A 5@2.00", "s A 5@2.05", "F1/s trades beyond its limit")]
    [TestCase("t A 10@2.00", "t A 10@2.05", "T1/t trades beyond its limit")]
    [TestCase("c A 15@2.00", "c A 14@2.00", "F1/c trades beyond its size")]
    [TestCase("t A 10@2.00", "t A 9@2.00", "T1/t trades beyond its size")]
    [TestCase("quote A 20@2.00 20@", "quote A 20@2.00 11@", "quote trades beyond its size")]
    [TestCase("F1/big all", "F1/big", "quote trades beyond its size")]
    [TestCase("fill F1/c buy 5@", "fill SPEC buy 5@", "SPEC fills ahead of a customer")]
    [TestCase("> booked F1/c 15@2.00", "> booked F1/c 15@2.00\n> kill-switch F1 on", "a stopped member has a live order")]
    [TestCase("> booked F1/c 15@2.00", "> booked F1/c 15@2.00\n> risk SPEC XYZ trades", "SPEC quotes while stopped")]
    [TestCase("> booked F1/c 15@2.00", "> booked F1/c 15@2.00\n> pulled SPEC A purge", "quote trades beyond its size")]
    public void A_planted_violation_is_caught(string sound, string planted, string complaint) => Assert.That(
        () => Invariants.Check(Sound.Replace(sound, planted, StringComparison.Ordinal)),
        Throws.TypeOf<BrokenInvariantException>().With.Message.Contains(complaint));

    [TestCase("fill F1/s2 sell 50@10.05", "fill F1/s2 sell 49@10.05", "F1/s1 fills ahead of F1/s2")]
    [TestCase("F1 sell s2 ABCD 50@10.05", "F1 sell s2 ABCD 50@10.04", "F1/s2 rests, and fills at another price")]
    public void A_planted_violation_of_price_and_time_is_caught(string sound, string planted, string complaint) => Assert.That(
        () => Invariants.Check(Cases.Read("price-time/price-time.ante").Replace(sound, planted, StringComparison.Ordinal)),
        Throws.TypeOf<BrokenInvariantException>().With.Message.Contains(complaint));
}
