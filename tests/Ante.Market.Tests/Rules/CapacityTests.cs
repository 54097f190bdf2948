using Ante.Codecs;
using Ante.Load.Workloads;
using Ante.Scripts.Text;

namespace Ante.Market.Tests.Rules;

public class CapacityTests
{
    private const string Full = "> rejected the exchange, or the member's share of it, is full";

    [Test]
    public void One_firm_may_use_half_the_pool_and_every_member_keeps_its_reserve() => Floor.ExpectWhenOpen($"""
        {Booked("F1", 5)}
        F1 buy o5 A 1@1.00
        {Full}
        {Booked("F2", 2)}
        F2 buy o2 A 1@1.00
        {Full}
        firm F3
        {Full}
        {Booked("T1", 1)}
        F1 cancel o0
        > cancelled F1/o0 1 user
        F2 buy o2 A 1@1.00
        > booked F2/o2 1@1.00
        """, limits: new MarketLimits { Orders = 10, ReservedOrders = 1 });

    [Test]
    public void A_taker_for_whose_claims_there_is_no_room_is_refused_before_anything_trades() => Floor.ExpectWhenOpen($"""
        F1 sell o1 A 5@2.10
        > display F1/o1 5 betters
        SPEC book F1/o1
        > booked F1/o1 5@2.10
        > abbo A 50@2.00 5@2.10
        F1 sell o2 A 5@2.15
        > booked F1/o2 5@2.15
        T1 quote A 10@2.15 -
        {Full}
        T1 buy t1 A 10@2.15
        {Full}
        T1 buy t1 A 5@2.10
        > trade A 5@2.10
        > fill F1/o1 sell 5@2.10
        > claim T1 A buy 5@2.10
        > abbo A 50@2.00 5@2.15
        T2 buy t2 A 5@2.10
        {Full}
        T2 quote A 10@2.05 -
        > abbo A 10@2.05 5@2.15
        """, limits: Floor.Small with { Claims = 1 });

    [Test]
    public void A_million_of_the_largest_orders_in_one_series_open_to_an_exact_total()
    {
        var setUp = SetUp.From(
            TextSource.FromText("set-up", MixedWorkload.SetUpScript.Replace("class XYZ", "class XYZ ticks=0.01")), limits: Floor.Small);
        var log = new EventTally();
        var market = new BareMarket(setUp.Inputs, log);
        var buffer = new byte[NewOrderEncoder.EmptyLength];
        void Send(ushort member, Span<byte> command) => market.Process(new StampedInput(default, new MemberId(member), command.ToArray()));

        Send(1, new QuoteEncoder(buffer) { OfferPrice = Price.Max, OfferSize = 10 }.Encoded);
        for (var order = 0; order < 1_000_000; order++)
        {
            // Half the buyers share one price and half have one each; all reach every seller.
            var (side, price) = order % 2 == 0 ? (Side.Sell, 100) : (Side.Buy, order % 4 == 1 ? 100 : 100 * order);
            Send(
                (ushort)(4 + order % 2),
                new NewOrderEncoder(buffer) { OrderId = new($"{order}"), Side = side, Price = new(price), Size = Schema.MaxSize }.Encoded);
        }

        Send(1, new OpenSeriesEncoder(buffer).Encoded);
        Assert.That(
            (log.Volume, log[MessageType.Fill], log[MessageType.Rejected]), Is.EqualTo((500_000L * Schema.MaxSize, 1_000_000L, 0L)));
    }

    private static string Booked(string member, int count) =>
        string.Join('\n', Enumerable.Range(0, count).Select(order => $"{member} buy o{order} A 1@1.00\n> booked {member}/o{order} 1@1.00"));
}
