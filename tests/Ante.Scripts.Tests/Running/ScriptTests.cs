using Ante.Market;
using Ante.Market.Calendar;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Running;

public class ScriptTests
{
    private const string BadPrice = "a price must be above 0 and at most 99,999.99, with up to four decimals";
    private const string Listed = "class XYZ\nseries XYZ300118C00050000 as A\nspecialist SPEC XYZ\nfirm F1\n";

    private static readonly MarketLimits Small = new() { Orders = 1000, Claims = 1000 };

    [TestCase("F1 frobnicate A", "unknown command \"F1 frobnicate\"")]
    [TestCase("hello", "unknown command \"hello\"")]
    [TestCase("F1 buy o1 A", "the size and price is missing")]
    [TestCase("F1 buy o1 A ten@2.00", "expected a size, a whole number, not \"ten\"")]
    [TestCase("F1 buy o1 A 10@2;05", "expected a price such as 2.05, not \"2;05\"")]
    [TestCase("F1 buy o1 A 10@2.00 gtc ioc", "an order has only one time in force")]
    [TestCase("F1 cancel o1 now", "did not expect \"now\"")]
    [TestCase("F1 cancel ö1", "expected an order's id of up to 32 ASCII characters, not \"ö1\"")]
    [TestCase("SPEC quote A 10@market -", "expected a price such as 2.05, not \"market\"")]
    [TestCase("SPEC execute o1", "expected an order such as F1/o1, not \"o1\"")]
    [TestCase("class ABC colour=red", "unknown setting \"colour\"")]
    [TestCase("class ABC kind=bond", "expected a kind (equity, etf, index, share), not \"bond\"")]
    [TestCase("firm wait", "\"wait\" starts a command, so it cannot name a member")]
    [TestCase("firm maker", "\"maker\" starts a command, so it cannot name a member")]
    [TestCase("maker M1", "the class is missing")]
    [TestCase("set XYZ", "a setting is missing")]
    [TestCase("broker", "the member's name is missing")]
    [TestCase("calendar 2029-01-09 shut", "expected a time such as 16:02:00, not \"shut\"")]
    [TestCase("SPEC allocate A buy 2.00 T1", "expected a member and size such as T1=20, not \"T1\"")]
    [TestCase("SPEC crowd B1/c1 buy A 5@2.00 T1=5", "expected another leg, or \"with\" and the crowd, not \"T1=5\"")]
    [TestCase("SPEC crowd B1/c1 buy A 5@market with T1=5", "expected a price such as 2.05, not \"market\"")]
    [TestCase("F1 nullify o1", "expected a trade's number, not \"o1\"")]
    [TestCase("O1 rule 1 F1 yes", "expected nullified or stands, not \"yes\"")]
    [TestCase("class ABC model=auction", "expected a model (ante, price-time, auto-ex, montage), not \"auction\"")]
    [TestCase("quote-budget series 5", "expected the budget's scope (venue, class, member), not \"series\"")]
    [TestCase("quote-budget venue", "the quotes per second is missing")]
    [TestCase("quote-budget venue XYZ 5", "expected quotes per second, a whole number, not \"xyz\"")]
    [TestCase("quote-budget class XYZ 5 burst=many", "expected a number of quotes, a whole number, not \"many\"")]
    [TestCase("quote-budget member SPEC 5 depth=2", "expected setting=value (burst), not \"depth=2\"")]
    [TestCase("wait 5", "expected a duration such as 500ms, 5s or 2m, not \"5\"")]
    [TestCase("wait 99999999999999999999999999999999m", "\"99999999999999999999999999999999m\" is longer than 366 days")]
    [TestCase("at 25:00", "expected a time such as 16:02:00, not \"25:00\"")]
    [TestCase("date 2030-01-17", "date must come before any other command")]
    [TestCase("F1 \u001b[2J", "unknown command \"F1 ?[2j\"")]
    public void A_line_that_cannot_be_read_stops_the_run_with_its_file_line_and_cause(string line, string cause) =>
        Assert.That(() => Run(Listed + line), Throws.TypeOf<InputException>().With.Message.EqualTo($"day.ante:5: {cause}"));

    [TestCase("F1 buy o1 A 99999999999999999999@2.00", "a size must be from 1 to 999,999")]
    [TestCase("F1 buy o1 A -5@2.00", "a size must be from 1 to 999,999")]
    [TestCase("F1 buy o1 A 5@0", BadPrice)]
    [TestCase("F1 buy o1 A 5@99999999999999999999999999999999999", BadPrice)]
    [TestCase("F1 buy o1 A 5@2.00001", BadPrice)]
    [TestCase("F1 buy o1 A 5@2.000000000000000000000000000000001", BadPrice)]
    [TestCase("F1 buy o1 A 5@2.00 stop=0", BadPrice)]
    [TestCase("SPEC quote A 0@0 10@2.20", "a size must be from 1 to 999,999")]
    [TestCase("F1 buy o1 NOT-A-SERIES-THAT-ANYONE-LISTED 5@2.00", "unknown series")]
    [TestCase("F9 buy o1 A 5@2.00", "unknown member")]
    [TestCase("maker M1 XYZ", "the class's market model has no such role or order")]
    [TestCase("QUOTE-BUDGET Class abc OFF", "unknown class")]
    [TestCase("quote-budget venue 99999999999999999999", "quote-budget must be from 0 to 1,000,000,000")]
    [TestCase("quote-budget venue 5 burst=0", "burst must be from 1 to the quotes per second")]
    [TestCase("quote-budget venue 5 burst=6", "burst must be from 1 to the quotes per second")]
    [TestCase("at 09:00", "the clock never moves backward")]
    public void A_line_that_is_well_formed_but_wrong_is_refused_and_the_run_goes_on(string line, string why) =>
        Assert.That(Run($"{Listed}{line}\n# the end"), Does.EndWith($"{line}\n> rejected {why}\n# the end\n"));

    [Test]
    public void A_transcript_is_itself_a_script()
    {
        var transcript = Run(Cases.Read("core/stops.ante"));
        Assert.That(Run(transcript), Is.EqualTo(transcript));
    }

    [Test]
    public void Letter_case_and_spacing_are_free_except_in_an_orders_id() =>
        Assert.That(Run($"{Listed}  f1\tBUY  Abc a 5@2 GTC Broker-Dealer # why not"), Does.EndWith("> booked F1/Abc 5@2.00\n"));

    [Test]
    public void The_next_day_skips_weekends_and_holidays() =>
        Assert.That(Run("date 2030-01-18\nclass XYZ\nseries XYZ300121C00050000 as A\nnext-day"), Does.EndWith("> delisted A\n"));

    [Test]
    public void A_set_up_starts_at_the_clock_given_and_keeps_its_refusals_with_their_lines()
    {
        var setUp = SetUp.From(TextSource.FromText("day.ante", $"{Listed}firm F1\nwait 1m"), new DateTime(2029, 1, 3, 11, 0, 0), Small);
        Assert.That(TradingCalendar.InNewYork(setUp.Inputs[^1].Stamp), Is.EqualTo(new DateTime(2029, 1, 3, 11, 1, 0)));
        Assert.That(setUp.Rejections, Is.EqualTo(new[] { "day.ante:5: rejected the name or id is already in use" }));
        Assert.That(setUp.Members.Select(name => name.ToString()), Is.EqualTo(new[] { "operator", "SPEC", "F1" }));
    }

    [Test]
    public void A_set_up_for_another_day_than_the_clocks_is_refused() => Assert.That(
        () => SetUp.From(TextSource.FromText("day.ante", "date 2030-01-17"), new DateTime(2029, 1, 3), Small),
        Throws.TypeOf<InputException>().With.Message.EqualTo(
            "day.ante:1: the script is for 2030-01-17, but the clock is set to another day"));

    private static string Run(string script)
    {
        var transcript = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText("day.ante", script), transcript, Small);
        return transcript.ToString();
    }
}
