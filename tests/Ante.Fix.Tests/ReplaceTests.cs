namespace Ante.Fix.Tests;

public class ReplaceTests : VenueTests
{
    [Test]
    public void OrderQty_counts_what_has_filled_through_a_chain_sent_at_once()
    {
        var id = Rest("59=1 528=P").Get(37);
        Venue.Script("F2 sell s1 PT 3@9.00");
        F1.Expect("150=F 14=3");
        F1.Replace("b", "a", "38=12 44=9.01");
        F1.Replace("c", "b", "38=8 44=9.01");
        F1.Expect($"150=5 39=1 37={id} 11=b 41=a 38=12 14=3 151=9 44=9.01 59=1 528=P");
        F1.Expect($"150=5 39=1 37={id} 11=c 41=b 38=8 14=3 151=5 6=9");
        F1.Replace("d", "a", "38=20 44=9");
        F1.Expect("35=9 434=2 11=d 41=c 102=99");
        Venue.Script("F2 sell s2 PT 50@9.00");
        F1.Expect("150=F 39=2 11=c 32=5 14=8 6=9.00625");
    }

    [Test]
    public void A_refused_replace_and_a_smaller_size_both_keep_the_orders_place()
    {
        Venue.Script("operator protect max-size=50 member=F1");
        Rest();
        Venue.Script("F2 buy later PT 10@9.00");
        F1.Replace("b", "a", "38=10 44=9.005");
        F1.Expect("35=9 434=2 39=0 58=the~price~is~not~on~the~class's~ticks");
        F1.Replace("c", "a", "38=51 44=9");
        F1.Expect("35=9 102=2 58=the~size~is~above~the~member's~max-size");
        F1.Replace("d", "a", "38=10 44=9 54=2");
        F1.Expect("35=9 102=99");
        F1.Replace("e", "a", "38=6 44=9");
        F1.Expect("150=5 151=6");
        Venue.Script("F2 sell s1 PT 6@9.00");
        F1.Expect("150=F 39=2 11=e");
    }

    [Test]
    public void A_replace_to_less_than_has_filled_ends_the_order()
    {
        Rest();
        Venue.Script("F2 sell s1 PT 6@9.00");
        F1.Expect("150=F");
        F1.Replace("b", "a", "38=4 44=9");
        F1.Expect("150=5 39=2 38=6 14=6 151=0");
        Assert.That(Venue.Resting("PT"), Is.Empty);
    }

    [Test]
    public void A_fill_that_crosses_a_new_price_at_any_step_is_never_traded_twice()
    {
        for (var turns = 1; turns <= 7; turns++)
        {
            F1.Order($"a{turns}", "38=10 44=9");
            F1.Expect("150=0");
            Venue.Script("F2 sell offer PT 100@9.05");
            F1.Replace($"b{turns}", $"a{turns}", "38=10 44=9.05");
            Venue.Turn(turns);
            var events = Venue.Script("F2 sell hit PT 4@9.00 ioc");
            while (F1.Next().Get(39) != "2")
                continue;

            var crossed = events.Exists(line => line.StartsWith("trade", StringComparison.Ordinal));
            Firm.Check(F1.Reports[^1], $"11=b{turns} 38=10 14=10 6={(crossed ? "9.03" : "9.05")}");
            Assert.That(Venue.Script("F2 cancel offer"), Has.One.EqualTo($"cancelled F2/offer {(crossed ? 94 : 90)} user"));
        }

        Assert.That(F1.Reports.Where(report => report.Get(39) == "2").Select(report => report.Get(6)).Distinct().Count(), Is.EqualTo(2));
    }

    [TestCase(1, "150=5 39=1 38=8 14=1 151=7", "7@9.00")]
    [TestCase(5, "150=5 39=1 38=8 14=5 151=3", "3@9.00")]
    [TestCase(9, "150=5 39=2 38=9 14=9 151=0", "")]
    [TestCase(10, "35=9 39=2 102=0", "")]
    public void A_fill_that_crosses_a_smaller_size_is_taken_off_it(int filled, string answer, string resting)
    {
        Rest();
        F1.Replace("b", "a", "38=8 44=9");
        Venue.Turn();
        Venue.Script($"F2 sell s1 PT {filled}@9.00");
        F1.Expect($"150=F 11=a 38=10 14={filled}");
        F1.Expect(answer);
        Assert.That(string.Concat(Venue.Resting("PT")), Is.EqualTo(resting));
    }

    [Test]
    public void Fills_on_both_sides_of_a_smaller_size_never_pass_it()
    {
        Rest();
        F1.Replace("b", "a", "38=8 44=9");
        Venue.Turn();
        Venue.Script("F2 sell s1 PT 5@9.00");
        Venue.Turn();
        Venue.Script("F2 sell s2 PT 6@9.00");
        F1.Expect("150=F 38=10 14=5");
        F1.Expect("150=5 39=1 38=8 14=5 151=3");
        F1.Expect("150=F 39=2 38=8 14=8 151=0");
        Assert.That(Venue.Resting("PT"), Is.Empty);
    }

    [Test]
    public void An_order_that_cannot_be_entered_again_is_reported_cancelled()
    {
        Rest();
        F1.Replace("b", "a", "38=10 44=9.01");
        Venue.Turn(3);
        Venue.Script("halt PT");
        F1.Expect("150=4 39=4 11=a 151=0");
        F1.Expect("35=9 11=b 39=4 434=2 58=the~series~is~not~open");
        Assert.That(Venue.Resting("PT"), Is.Empty);
    }

    [Test]
    public void A_replace_waits_for_an_order_that_is_at_another_exchange()
    {
        Venue.Script("WEST quote A 20@1.95 20@2.15");
        F1.Order("a", "55=A 38=10 44=2.15");
        Venue.Script($"SPEC send F1/{F1.Expect("150=0").Get(37)}");
        F1.Replace("b", "a", "55=A 38=10 44=1.90");
        F1.Expect("150=E 39=E 11=b 41=a");
        Venue.Script("WEST fill 1 4@2.15");
        F1.Expect("150=F 39=E 11=a 14=4");
        F1.Expect("150=5 39=1 11=b 151=6");
        Assert.That(Venue.Resting("A"), Is.EqualTo(new[] { "6@1.90" }));
    }
}
