using System.Globalization;

namespace Ante.Scripts.Parsing;

/// <summary>The operator's lines that move a class between partitions, from the verb on.</summary>
internal static class MoveCommands
{
    public static Encode Move(Words words)
    {
        var (name, step) = (words.NextClass(), Values.Choice<MoveStep>(words.Next("the step"), "a step"));
        Day? closedThrough = step == MoveStep.Receive && !words.AreDone ? Day.From(Values.Date(words.Next("the date"))) : null;
        return (buffer, _) => new MoveClassEncoder(buffer) { ClassName = name, Step = step, ClosedThrough = closedThrough }.Encoded;
    }

    public static Encode Seat(Words words)
    {
        var seat = new RestoreSeatEncoder(new byte[RestoreSeatEncoder.EmptyLength])
        {
            Member = Values.MemberName(words.Next("the member")),
            ClassName = words.NextClass(),
        };
        while (!words.AreDone)
        {
            var flag = words.Keyword("a flag");
            switch (flag.Split('='))
            {
                case ["suspended"]: seat.Suspended = 1; break;
                case ["away"]: seat.Away = 1; break;
                case ["wheel"]: seat.OnWheel = 1; break;
                case ["risk"]: seat.AtRiskLimit = 1; break;
                case ["direct", var percent]: seat.DirectsPercent = Values.Count(percent, "a percentage"); break;
                default: throw Values.Expected("a flag (suspended, away, wheel, risk, direct=PERCENT)", flag);
            }
        }

        return AsItIs(seat.Encoded);
    }

    public static Encode Order(Words words)
    {
        var order = new RestoreOrderEncoder(new byte[RestoreOrderEncoder.EmptyLength]);
        (order.Owner, order.OrderId) = Values.OwnedOrder(words.Next("the order"));
        (order.ClassName, order.Symbol) = (words.NextClass(), Values.SeriesName(words.Next("the series")));
        order.Side = Values.Choice<Side>(words.Next("the side"), "a side");
        (order.Size, order.Price) = Values.OrderTerms(words.Next("the size and price"));
        while (!words.AreDone)
            Read(order, words.Keyword("a flag"));
        return AsItIs(order.Encoded);
    }

    private static void Read(RestoreOrderEncoder order, string flag)
    {
        switch (flag.Split('='))
        {
            case ["stop", var price]: order.StopPrice = Values.Price(price); break;
            case ["entered", var date]: order.EnteredOn = Day.From(Values.Date(date)); break;
            case ["account", var hash] when long.TryParse(hash, NumberStyles.AllowHexSpecifier, null, out var account):
                order.Account = account;
                break;
            case ["closing"]: order.Closing = 1; break;
            case ["held"]: order.Held = 1; break;
            case var _ when Vocabulary.Parse<Origin>(flag) is { } origin: order.Origin = origin; break;
            case var _ when Vocabulary.Parse<SaleMark>(flag) is { } sale: order.Sale = sale; break;
            default:
                throw Values.Expected("a flag (an origin, stop=PRICE, short, exempt, closing, held, entered=DATE, account=HASH)", flag);
        }
    }

    private static Encode AsItIs(ReadOnlySpan<byte> command)
    {
        var message = command.ToArray();
        return (_, _) => message;
    }
}
