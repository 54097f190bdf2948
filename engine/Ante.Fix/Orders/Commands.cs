using System.Security.Cryptography;
using System.Text;

namespace Ante.Fix.Orders;

/// <summary>The exchange's commands for an order, encoded.</summary>
internal static class Commands
{
    public static byte[] Cancel(Order order) =>
        new CancelOrderEncoder(new byte[CancelOrderEncoder.EmptyLength]) { OrderId = new(order.Id) }.Encoded.ToArray();

    public static byte[] Reduce(Order order, int size) =>
        new ReduceOrderEncoder(new byte[ReduceOrderEncoder.EmptyLength]) { OrderId = new(order.Id), Size = size }.Encoded.ToArray();

    /// <summary>
    /// The order with no id. The exchange looks at the id last, so it answers BadName if all else is sound, and changes nothing either
    /// way. That lets a replace be refused while its order still has its place.
    /// </summary>
    public static byte[] Check(Order order, Terms terms, int size, SeriesId series) => Plain(default, order, terms, size, series);

    /// <summary>Only the montage takes a short sale's mark, and only Auto-Ex an account.</summary>
    public static byte[] Enter(Order order, Terms terms, int size, SeriesId series, MarketModel model)
    {
        SaleMark? sale = (model, terms.Side) switch
        {
            (MarketModel.Montage, '5') => SaleMark.Short,
            (MarketModel.Montage, '6') => SaleMark.Exempt,
            _ => null,
        };
        var account = model == MarketModel.AutoEx ? terms.Account : null;
        var plain = Plain(new OrderId(order.Id), order, terms, size, series);
        if (sale is null && account is null)
            return plain;

        // A marked order begins with a plain one's fields.
        var marked = new byte[NewMarkedOrderEncoder.EmptyLength];
        _ = new NewMarkedOrderEncoder(marked) { Sale = sale, Account = account is null ? default : AccountOf(account) };
        plain.AsSpan(Sbe.HeaderLength).CopyTo(marked.AsSpan(Sbe.HeaderLength));
        return marked;
    }

    /// <summary>It always has an origin, so the exchange refuses it from a participant, whose orders would trade as claims.</summary>
    private static byte[] Plain(OrderId id, Order order, Terms terms, int size, SeriesId series) =>
        new NewOrderEncoder(new byte[NewOrderEncoder.EmptyLength])
        {
            OrderId = id,
            Series = series,
            Price = PriceOf(terms.Price),
            Size = size,
            StopPrice = StopOf(order, terms),
            Side = terms.Side == '1' ? Side.Buy : Side.Sell,
            TimeInForce = terms.TimeInForce,
            Origin = terms.Origin,
        }.Encoded.ToArray();

    private static Price? PriceOf(decimal? dollars) => dollars is null ? null : Price.FromDollars(dollars.Value);

    /// <summary>A stop that has been elected stays so, unless its stop price changes.</summary>
    private static Price? StopOf(Order order, Terms terms) =>
        order.IsElected && terms.StopPrice == order.Terms.StopPrice ? null : PriceOf(terms.StopPrice);

    /// <summary>The speed bump only tells accounts apart, so one that does not fit the exchange's names goes as a digest.</summary>
    private static Account AccountOf(string account) => new(account.Length <= Account.MaxLength && Login.IsName(account)
        ? account
        : Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(account)))[..Account.MaxLength]);
}
