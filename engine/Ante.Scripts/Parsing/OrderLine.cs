namespace Ante.Scripts.Parsing;

/// <summary>A <c>buy</c> or <c>sell</c> line, and its flags.</summary>
internal sealed class OrderLine
{
    private Origin? origin;
    private TimeInForce? timeInForce;
    private Price? stop;
    private SaleMark? sale;
    private byte? closing;
    private byte? autoEx;
    private MemberName? preferred;
    private MemberName? directed;
    private Account? account;

    private bool IsMarked => (sale, closing, autoEx, preferred, account) != default;

    public static Encode Parse(Side side, Words words)
    {
        var (id, series) = (Values.OrderId(words.Next("the order's id")), words.Next("the series"));
        var (terms, line) = (Values.OrderTerms(words.Next("the size and price")), new OrderLine());
        while (!words.AreDone)
            line.Read(words.Next("a flag"));
        if (line.directed is { } maker)
            return line.Directed(id, series, side, terms, maker);
        return line.IsMarked ? line.Marked(id, series, side, terms) : line.Plain(id, series, side, terms);
    }

    private static void SetOnce<T>(ref T? field, T value, string what)
        where T : struct => field = field is null ? value : throw new FormatException($"an order has only one {what}");

    private void Read(string flag)
    {
        var parts = flag.Split('=');
        switch (parts[0].ToLowerInvariant(), parts[1..])
        {
            case ("stop", [var price]): SetOnce(ref stop, Values.Price(price), "stop price"); break;
            case ("preferred", [var maker]): SetOnce(ref preferred, Values.MemberName(maker), "preferred maker"); break;
            case ("directed", [var maker]): SetOnce(ref directed, Values.MemberName(maker), "maker that it is directed to"); break;
            case ("account", [var name]): SetOnce(ref account, Values.Account(name), "account"); break;
            case ("closing", []): SetOnce<byte>(ref closing, 1, "closing mark"); break;
            case ("auto-ex", []): SetOnce<byte>(ref autoEx, 1, "auto-ex mark"); break;
            case var _ when Vocabulary.Parse<Origin>(flag) is { } given: SetOnce(ref origin, given, "origin"); break;
            case var _ when Vocabulary.Parse<TimeInForce>(flag) is { } given: SetOnce(ref timeInForce, given, "time in force"); break;
            case var _ when Vocabulary.Parse<SaleMark>(flag) is { } given: SetOnce(ref sale, given, "sale mark"); break;
            default:
                throw Values.Expected(
                    $"a flag ({Vocabulary.All<Origin>()}, {Vocabulary.All<TimeInForce>()}, stop=PRICE, auto-ex, closing, "
                    + $"{Vocabulary.All<SaleMark>()}, preferred=MAKER, directed=MAKER, account=NAME)",
                    flag.ToLowerInvariant());
        }
    }

    private Encode Plain(OrderId id, string series, Side side, (int Size, Price? Price) terms) => (buffer, idOf) =>
        new NewOrderEncoder(buffer)
        {
            OrderId = id,
            Series = idOf(series),
            Price = terms.Price,
            Size = terms.Size,
            StopPrice = stop,
            Side = side,
            TimeInForce = timeInForce ?? TimeInForce.Day,
            Origin = origin,
        }.Encoded;

    private Encode Directed(OrderId id, string series, Side side, (int Size, Price? Price) terms, MemberName maker)
    {
        if ((closing, autoEx, preferred, account) != default)
            throw new FormatException("a directed order takes none of closing, auto-ex, preferred= and account=");

        return (buffer, idOf) => new NewDirectedOrderEncoder(buffer)
        {
            OrderId = id,
            Series = idOf(series),
            Price = terms.Price,
            Size = terms.Size,
            StopPrice = stop,
            Side = side,
            TimeInForce = timeInForce ?? TimeInForce.Day,
            Origin = origin,
            Sale = sale,
            Maker = maker,
        }.Encoded;
    }

    private Encode Marked(OrderId id, string series, Side side, (int Size, Price? Price) terms) => (buffer, idOf) =>
        new NewMarkedOrderEncoder(buffer)
        {
            OrderId = id,
            Series = idOf(series),
            Price = terms.Price,
            Size = terms.Size,
            StopPrice = stop,
            Side = side,
            TimeInForce = timeInForce ?? TimeInForce.Day,
            Origin = origin,
            Sale = sale,
            Closing = closing ?? 0,
            AutoEx = autoEx ?? 0,
            Preferred = preferred ?? default,
            Account = account ?? default,
        }.Encoded;
}
