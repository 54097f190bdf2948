using Ante.AutoQuote.Inputs;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.AutoQuote.Tests;

public class AutoQuoteLineTests
{
    [TestCase("", "the class is missing")]
    [TestCase("XYZ", "a setting such as vol=0.30, or off or release, is missing")]
    [TestCase("XYZ vol", "expected a setting such as vol=0.30, not \"vol\"")]
    [TestCase("XYZ vol=30%", "expected a vol such as 0.30, not \"30%\"")]
    [TestCase("XYZ vol=NaN", "expected a vol such as 0.30, not \"NaN\"")]
    [TestCase("XYZ vol=0.3 VOL=0.4", "\"vol\" is given twice")]
    [TestCase("XYZ gamma=1", "expected a setting (vol, skew, ")]
    [TestCase("XYZ exercise=asian", "expected an exercise (american, european), not \"asian\"")]
    [TestCase("XYZ dividend=0.50", "expected an ex-date and an amount such as 2029-02-09:0.50, not \"0.50\"")]
    [TestCase("XYZ expected=2029-02-30:0.50", "expected a date from 2000 to 2099")]
    [TestCase("XYZ off now", "did not expect \"now\"")]
    public void A_line_that_cannot_be_read_names_the_cause(string rest, string cause) => Assert.That(
        Assert.Throws<InputException>(() => ScriptParser.Parse("day.ante", 7, $"SPEC auto-quote {rest}")).Message,
        Does.StartWith($"day.ante:7: {cause}"));

    [Test]
    public void None_removes_the_dividends_and_the_rest_stays()
    {
        var first = Change("vol=0.3 dividend=2029-02-09:0.50 dividend=2029-03-09:1 expected=2029-05-09:0.5/1", new QuoteInputs());
        var second = Change("dividend=none expected=none", first);
        Assert.That((first.Dividends.Declared.Count, first.Dividends.Expected?.Months), Is.EqualTo((2, 1)));
        Assert.That((second.Vol, second.Dividends.Until(new DateOnly(2035, 1, 1)).Count()), Is.EqualTo((0.3, 0)));
    }

    [Test]
    public void A_set_up_keeps_the_mass_quotes_that_its_auto_quote_sent()
    {
        var setUp = SetUp.From(TextSource.FromText("set-up", """
            date 2029-01-02
            class XYZ
            series XYZ290216C00100000 as A
            specialist SPEC XYZ
            SPEC auto-quote XYZ vol=0.3 underlying=100
            SPEC open A
            """));
        Assert.That(setUp.Rejections, Is.Empty);
        Assert.That(
            setUp.Inputs.TakeLast(2).Select(input => Schema.TypeOf(input.Command)),
            Is.EqualTo(new[] { MessageType.MassQuote, MessageType.OpenSeries }));
    }

    private static QuoteInputs Change(string settings, QuoteInputs inputs) =>
        ((SetAutoQuote)ScriptParser.Parse("line", 1, $"SPEC auto-quote XYZ {settings}").Statement).Change(inputs);
}
