namespace Ante.Fix.Tests;

public class OrderTests : VenueTests
{
    private const string NoBid = """
        date 2029-01-02
        class XYZ
        series XYZ300118C00060000 as C60
        series XYZ300118C00065000 as C65
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2 XYZ
        firm F1
        firm F2
        official O1
        SPEC mass-quote C60 - 50@0.10 C65 - 50@0.05
        SPEC open-class XYZ
        """;

    [Test]
    public void Fills_at_several_prices_add_up()
    {
        Venue.Script("F2 sell s1 PT 1@10.00\nF2 sell s2 PT 2@10.01");
        F1.Order("a", "38=7 44=10.02 1=Ann 77=O");
        var id = F1.Expect("35=8 150=0 39=0 11=a 38=7 14=0 151=7 6=0 44=10.02 40=2 59=0 1=Ann 77=O 528=A").Get(37);
        F1.Expect($"150=F 39=1 37={id} 32=1 31=10 14=1 151=6 6=10");
        F1.Expect($"150=F 39=1 37={id} 32=2 31=10.01 14=3 151=4 6=10.00666667");
        Venue.Script("F2 sell s3 PT 9@10.00");
        F1.Expect($"150=F 39=2 37={id} 32=4 31=10.02 14=7 151=0 6=10.01428571");
        Assert.That(F1.Reports.Select(report => report.Get(17)), Is.Unique);

        F1.Send("H", "11=a 55=PT 54=1 790=q");
        F1.Expect("150=I 17=0 39=2 14=7 151=0 6=10.01428571 790=q");
        F1.Send("H", "11=b 55=PT 54=1");
        F1.Expect("150=I 39=8 37=NONE 103=5 11=b");
    }

    [Test]
    public void An_option_is_reported_with_its_terms_and_its_capacity_reaches_the_book()
    {
        F1.Order("a", "55=XYZ 167=OPT 200=203001 205=18 201=0 202=47.5 204=1 38=5 44=0.90");
        F1.Expect("150=0 55=XYZ 48=XYZ300118P00047500 22=8 461=OPXXXX 541=20300118 202=47.5 528=P");
        F1.Order("b", "55=B 529=5 38=6 44=0.85");
        F1.Expect("150=0 55=B 48=XYZ300118P00047500 529=5");
        Assert.That(Venue.Script("operator books B"), Has.One.Contain("5@0.90 broker-dealer").And.One.Contain("6@0.85 market-maker"));
    }

    [Test]
    public void Parties_and_a_firms_own_tags_are_let_through()
    {
        var order = F1.Stamped("D", F1.NextOut++, "11=a 55=PT 54=1 40=2 38=1 44=9 60=20290102-14:30:00 9001=mine 50=desk");
        foreach (var party in new[] { "one", "two" })
            order.AddGroup(new QuickFix.Group(453, 448, [448, 447, 452]).Put(448, party).Put(447, "D").Put(452, 1));
        F1.Write(order.ConstructString());
        F1.Expect("150=0 11=a");
    }

    [Test]
    public void Refusals_give_their_reasons_and_leave_nothing()
    {
        (string Fields, string Answer)[] refused =
        [
            ("55=NOPE 38=1 44=9", "103=1 58=unknown~series"),
            ("55=A 38=1 44=2.01", "103=99 58=the~price~is~not~on~the~class's~ticks"),
            ("38=0 44=9", "103=13"),
            ("38=1 44=9 59=7", "103=11"),
            ("38=1 44=9 110=1", "103=11 58=MinQty~(110)~is~not~supported"),
        ];
        foreach (var (place, (fields, answer)) in refused.Index())
        {
            F1.Order($"r{place}", fields);
            F1.Expect($"150=8 39=8 11=r{place} 151=0 {answer}");
        }

        F1.Order(new string('x', 65), "38=1 44=9");
        F1.Expect("150=8 103=99");
        F1.Order("s", "38=1 44=9 54=");
        F1.Expect("35=3 371=54 373=1");
        F1.Send("H", "11=r1 55=A 54=1");
        F1.Expect("150=I 39=8");
        Assert.That(Venue.Resting("PT"), Is.Empty);
    }

    [Test]
    public void Odd_text_in_any_field_gets_an_answer()
    {
        string[] values = ["a\0b", "\u00ff\n=", "-0", ".", "99999999999999999999999999999999", "XYZ30\0118C00050000", new('9', 3000)];
        foreach (var (place, value) in values.Index())
        {
            foreach (var tag in new[] { 1, 11, 22, 38, 44, 48, 55, 99, 122, 200, 202, 204, 205, 461, 541 })
            {
                F1.Order($"{tag}-{place}", $"38=1 44=9 {tag}={value}");
                Assert.That(F1.Next().Type(), Is.AnyOf("8", "3"));
            }
        }

        Assert.That(F1.Reports.Select(report => report.Get(11)), Does.Contain(values[0]));
        F1.Cancel("c", "a\0c");
        F1.Expect("35=9 102=1");
    }

    [Test]
    public void A_ClOrdID_is_taken_for_the_day_and_for_as_long_as_its_order_lives()
    {
        Rest("59=1");
        F1.Order("day", "38=3 44=8");
        F1.Expect("150=0");
        F1.Order("a", "38=1 44=9");
        F1.Expect("150=8 103=6 39=0 11=a 151=10");
        F1.Order("a", "38=10 44=9 97=Y");
        F1.Expect("150=I 39=0 11=a");

        Venue.Script("start-day 2029-01-03");
        F1.Expect("150=C 39=C 11=day 151=0");
        F1.Order("a", "38=1 44=9");
        F1.Expect("150=8 103=6");
        F1.Order("day", "38=4 44=8");
        F1.Expect("150=0 11=day 38=4");
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "10@9.00", "4@8.00" }));
    }

    [Test]
    public void A_cancel_may_follow_its_order_at_once()
    {
        F1.Order("a", "38=10 44=9");
        F1.Cancel("b", "a");
        F1.Cancel("c", "a");
        F1.Expect("150=0 11=a");
        F1.Expect("150=4 39=4 11=b 41=a 151=0 58=");
        F1.Expect("35=9 11=c 39=4 434=1 102=0");
        F1.Cancel("d", "nothing");
        F1.Expect("35=9 37=NONE 39=8 102=1 41=nothing");
        F1.Cancel("b", "a");
        F1.Expect("35=9 102=6");
    }

    [Test]
    public void What_the_exchange_cancels_is_reported_with_the_reason()
    {
        Venue.Script("F2 sell s1 PT 2@10.00");
        F1.Order("i", "38=5 44=10 59=3");
        F1.Expect("150=0");
        F1.Expect("150=F 14=2 151=3");
        F1.Expect("150=4 39=4 11=i 41= 14=2 151=0 6=10");
        Rest();
        Venue.Script("kill-switch F1 on");
        F1.Expect("150=4 11=a 41= 58=kill~switch");
        F1.Order("k", "38=1 44=9");
        F1.Expect("150=8 103=0");
    }

    [Test]
    public void An_order_in_the_Display_Book_is_acknowledged_once_wherever_it_goes()
    {
        F1.Order("a", "55=A 38=40 44=2.10");
        var id = F1.Expect("150=0 39=0 58=in~the~Display~Book,~for~the~specialist").Get(37);
        Venue.Script($"SPEC book F1/{id}\nF2 sell s1 A 5@market");
        F1.Expect("150=F 39=1 32=5 31=2.1");
    }

    [Test]
    public void A_stop_is_held_and_once_elected_stays_so_through_a_replace()
    {
        F1.Order("a", "55=A 38=5 40=4 99=2.20 44=1.90");
        F1.Expect("150=0 636=N 99=2.2");
        Venue.Script("F2 buy b1 A 1@market");
        F1.Expect("150=D 39=0 636=Y");
        F1.Replace("b", "a", "55=A 38=5 40=4 99=2.20 44=1.95");
        F1.Expect("150=5 636=");
        Assert.That(Venue.Resting("A"), Is.EqualTo(new[] { "5@1.95" }));
    }

    [TestCase(4, "150=4 39=4 11=b 41=a 14=4 151=0")]
    [TestCase(10, "35=9 39=2 11=b 102=0")]
    public void A_cancel_is_pending_while_its_order_is_at_another_exchange(int filled, string ending)
    {
        Venue.Script("WEST quote A 20@1.95 20@2.15");
        F1.Order("a", "55=A 38=10 44=2.15");
        Venue.Script($"SPEC send F1/{F1.Expect("150=0").Get(37)}");
        F1.Cancel("b", "a");
        F1.Expect("150=6 39=6 11=b 41=a 151=10");
        Venue.Restart();
        Venue.Script($"WEST fill 1 {filled}@2.15");
        F1.LogOn();
        F1.Expect($"150=F 11=a 32={filled} 39={(filled == 10 ? 2 : 6)}");
        F1.Expect(ending);
    }

    [Test]
    public void A_nullified_trade_is_cancelled_and_leaves_the_totals()
    {
        ReopenWith(NoBid);
        F1.Order("a", "55=C65 54=2 38=10 44=0.05");
        F1.Expect("150=0");
        Venue.Script("F2 buy b1 C65 4@0.05");
        var fill = F1.Expect("150=F 14=4 151=6 527=1");
        Venue.Script("F2 nullify 1\nO1 rule 1 F2 nullified");
        F1.Expect($"150=H 19={fill.Get(17)} 32=4 31=0.05 14=0 6=0 38=6 151=6 39=0");

        Venue.Script("F2 buy b2 C65 6@0.05\nF2 nullify 2\nO1 rule 2 F2 nullified");
        F1.Expect("150=F 14=6 39=2");
        F1.Expect("150=H 14=0 151=0 39=4");
    }

    [Test]
    public void A_fill_is_corrected_when_one_of_a_windows_buyers_has_his_part_nullified()
    {
        ReopenWith(NoBid);
        var trader = Venue.LogOn("T1-COPY", "T1", isDropCopy: true);
        Venue.Script("SPEC quote C65 - 50@0.10");
        F1.Order("a", "55=C65 54=2 38=40 44=0.05");
        Venue.Script($"SPEC book F1/{F1.Expect("150=0").Get(37)}\nT1 buy t1 C65 40@0.05 ioc\nT2 buy t2 C65 40@0.05 ioc");
        var fill = F1.Expect("150=F 14=40 39=2");
        var won = trader.Expect("150=F 55=XYZ300118C00065000 54=1 31=0.05").GetAmount(32);
        Venue.Script("T1 nullify 1\nO1 rule 1 T1 nullified");
        F1.Expect($"150=G 19={fill.Get(17)} 32={40 - won} 14={40 - won} 6=0.05 39=4");
        trader.Expect($"150=H 32={won} 14=0");
    }

    [Test]
    public void Short_sales_and_accounts_reach_the_models_that_use_them()
    {
        ReopenWith("""
            date 2029-01-02
            class ABCD model=montage ticks=0.01
            series ABCD
            class SPY model=auto-ex kind=share ticks=0.01 speed-bump=10s
            series SPY
            maker M1 ABCD
            specialist SPEC SPY
            firm F1
            SPEC quote SPY 5000@90.00 5000@90.20
            SPEC open SPY
            """);
        F1.Order("s", "55=ABCD 54=5 38=100 44=10");
        F1.Expect("150=0 54=5");
        Assert.That(Venue.Script("M1 buy m1 ABCD 100@10.00"), Has.One.EndWith("M1 short"));
        F1.Expect("150=F 39=2");

        F1.Order("a", "55=SPY 40=1 38=100 1=Ann");
        F1.Order("b", "55=SPY 40=1 38=100 1=a~name~that~is~much~too~long");
        F1.Order("c", "55=SPY 40=1 38=100 1=Ann");
        foreach (var report in new[] { "11=a 150=0", "11=a 39=2", "11=b 150=0", "11=b 39=2", "11=c 150=0" })
            F1.Expect(report);
        F1.ExpectNoMore();
    }

    [Test]
    public void A_drop_copy_gets_every_sessions_reports_and_cannot_trade()
    {
        var (second, copy, rival) = (Venue.LogOn("F1-B"), Venue.LogOn("COPY", isDropCopy: true), Venue.LogOn("F2", "F2"));
        var first = Rest();
        second.Cancel("c", "a");
        second.Expect("35=9 102=1");
        second.Order("a", "38=2 44=8");
        copy.Expect($"797=Y 17={first.Get(17)} 37={first.Get(37)}");
        copy.Expect($"797=Y 17={second.Expect("150=0 797=").Get(17)}");

        copy.Order("x", "38=1 44=9");
        copy.Expect("35=j 380=6 379=x");
        rival.ExpectNoMore();
        F1.ExpectNoMore();
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "10@9.00", "2@8.00" }));
    }

    [Test]
    public void A_drop_copy_alone_follows_a_members_own_program_without_displacing_it()
    {
        var program = Venue.Exchange.LogOn("F2", SessionOptions.Feed);
        var copy = Venue.LogOn("COPY", "F2", isDropCopy: true);
        Assert.That(program.Client.TryOrder(new OrderId("own"), Side.Sell, program.Client.Market.Find("PT").Id, 15, Price.FromDollars(9)));
        Rest();
        copy.Expect("150=F 37=own 11= 55=PT 54=2 38=15 14=10 151=5 6=9");
        Assert.That(program.Client.TryCancel(new OrderId("own")));
        copy.Expect("150=4 37=own 14=10 151=0");
        Assert.That(program.Client.IsConnected);
    }
}
