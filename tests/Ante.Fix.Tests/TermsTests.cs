namespace Ante.Fix.Tests;

public class TermsTests
{
    [TestCase("55=XYZ300118C00050000", Venue.Call)]
    [TestCase("55=XYZ~~~300118C00050000", Venue.Call)]
    [TestCase("55=[N/A] 48=XYZ300118C00050000 22=8", Venue.Call)]
    [TestCase("55=XYZ 461=OCASPS 541=20300118 202=50.000", Venue.Call)]
    [TestCase("55=XYZ 167=OPT 201=1 200=20300118 202=50", Venue.Call)]
    [TestCase("55=XYZ 461=OXXXXX 201=0 200=203001 205=4 202=7.125", "XYZ300104P00007125")]
    [TestCase("55=XYZ300118C00050000 167=OPT 201=1 200=203001 202=50", Venue.Call)]
    [TestCase("55=SPY 167=CS 461=ESXXXX", "SPY")]
    public void Each_way_of_naming_an_instrument_is_read(string fields, string symbol) =>
        Assert.That(Read(fields).Series, Is.EqualTo(symbol));

    [TestCase("", Origin.Customer)]
    [TestCase("528=A", Origin.Customer)]
    [TestCase("204=0", Origin.Customer)]
    [TestCase("204=1", Origin.BrokerDealer)]
    [TestCase("528=P", Origin.BrokerDealer)]
    [TestCase("528=W", Origin.BrokerDealer)]
    [TestCase("528=A 204=1", Origin.BrokerDealer)]
    [TestCase("528=G 529=1~5", Origin.MarketMaker)]
    public void An_order_is_a_customers_only_if_no_field_says_otherwise(string fields, Origin origin) =>
        Assert.That(Read(fields).Origin, Is.EqualTo(origin));

    [TestCase("40=1 44=0", TimeInForce.Day)]
    [TestCase("59=4", TimeInForce.Fok)]
    [TestCase("40=B 59=0", TimeInForce.Close)]
    [TestCase("40=5 44=", TimeInForce.Close)]
    public void Time_in_force_follows_both_its_tag_and_the_type(string fields, TimeInForce timeInForce) =>
        Assert.That(Read(fields).TimeInForce, Is.EqualTo(timeInForce));

    [TestCase("55=", "Symbol (55)")]
    [TestCase("167=OPT", "day of its expiry")]
    [TestCase("202=50", "day of its expiry")]
    [TestCase("201=1 200=203001 202=50", "day of its expiry")]
    [TestCase("201=1 541=21300118 202=50", "day of its expiry")]
    [TestCase("541=20300118 202=50", "PutOrCall")]
    [TestCase("201=1 541=20300118 202=50.0001", "StrikePrice")]
    [TestCase("201=1 541=20300118 202=79228162514264337593543950335", "StrikePrice")]
    [TestCase("201=0 461=OCXXXX", "contradicts")]
    [TestCase("541=20300118 200=203002", "contradicts")]
    [TestCase("55=XYZ300118C00050000 202=55", "contradicts")]
    [TestCase("55=XYZ300118C00050000 167=CS", "says shares")]
    [TestCase("167=FUT", "only options and shares")]
    [TestCase("38=1.5", "OrderQty")]
    [TestCase("38=1000000", "OrderQty")]
    [TestCase("38=", "OrderQty")]
    [TestCase("44=", "needs Price")]
    [TestCase("44=-1", "a price must be")]
    [TestCase("44=1.00001", "a price must be")]
    [TestCase("44=1e2", "plain decimal")]
    [TestCase("40=1", "takes no Price")]
    [TestCase("40=4", "needs StopPx")]
    [TestCase("40=P", "OrdType")]
    [TestCase("54=8", "Side")]
    [TestCase("59=6", "TimeInForce")]
    [TestCase("40=B 59=1", "on the close")]
    [TestCase("18=G", "ExecInst")]
    [TestCase("111=100", "MaxFloor")]
    [TestCase("204=4", "0 or 1")]
    [TestCase("204=0 528=P", "contradicts")]
    public void What_cannot_be_done_as_asked_is_refused_by_name(string fields, string words) =>
        Assert.That(() => Read(fields), Throws.TypeOf<RefusalException>().With.Message.Contain(words));

    private static Orders.Terms Read(string fields) => TermsReader.Read(Firm.Compose("D", $"11=a 55=XYZ 54=1 40=2 38=1 44=2 {fields}"));
}
