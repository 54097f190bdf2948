namespace Ante.Scripts.Parsing;

/// <summary>The lines of floor brokers, crowd trades, hand allocation and the Linkage, from the verb on.</summary>
internal static class CrowdCommands
{
    // More than the market takes, and few enough to fit a message.
    private const int MostLegs = 64;
    private const int MostMembers = 300;

    private const string Closing = ",closing";
    private const string NoBid = "no-bid=";

    /// <summary>Null for any other verb.</summary>
    public static Encode? Parse(string verb, Words words) => verb switch
    {
        "work" or "done" => Work(words.Next("the series"), Values.Switch(verb, "work", "done")),
        "engage" or "disengage" => Engage(words.Next("the series"), Values.Switch(verb, "engage", "disengage")),
        "claim" => Claim(Values.OrderId(words.Next("the order's id")), words.Next("the series"), SideIn(words), TermsIn(words)),
        "ticket" => Ticket(words),
        "allocate" => Allocate(words.Next("the series"), SideIn(words), Values.Price(words.Next("the price")), SizesIn(words)),
        "crowd" => Crowd(words),
        "send" => Send(Values.OwnedOrder(words.Next("the order")), words.AreDone ? default : Values.MemberName(words.Next("the exchange"))),
        "fill" => Fill(words),
        "refuse" => Answer(LinkIn(words), (0, null)),
        _ => null,
    };

    private static Side SideIn(Words words) => Values.Choice<Side>(words.Next("the side"), "a side");

    private static (int Size, Price Price) TermsIn(Words words) => Values.SizeAndLimit(words.Next("the size and price"));

    private static long LinkIn(Words words) => Values.Serial(words.Next("the link's number"), "a link's number");

    /// <summary>One or more of <c>T1=20</c>.</summary>
    public static List<(MemberName Member, int Size)> SizesIn(Words words) =>
        ListIn(words, MemberAndSize).ConvertAll(each => (each.Member, Values.Count(each.Size)));

    private static (MemberName Member, string Size) MemberAndSize(string word) => word.Split('=') is [var member, var size]
        ? (Values.MemberName(member), size)
        : throw Values.Expected("a member and size such as T1=20", word);

    private static List<T> ListIn<T>(Words words, Func<string, T> read)
    {
        List<T> members = [read(words.Next("a member and size such as T1=20"))];
        while (!words.AreDone && words.Peek().Contains('='))
            members.Add(read(words.Next("a member and size")));
        return members.Count <= MostMembers ? members : throw new FormatException($"a line names up to {MostMembers} members");
    }

    private static Encode Work(string series, byte on) =>
        (buffer, idOf) => new WorkSeriesEncoder(buffer) { Series = idOf(series), On = on }.Encoded;

    private static Encode Engage(string series, byte on) =>
        (buffer, idOf) => new EngageSeriesEncoder(buffer) { Series = idOf(series), On = on }.Encoded;

    private static Encode Claim(OrderId id, string series, Side side, (int Size, Price Price) terms) => (buffer, idOf) =>
        new ClaimForCustomerEncoder(buffer)
        {
            OrderId = id,
            Series = idOf(series),
            Side = side,
            Size = terms.Size,
            Price = terms.Price,
        }.Encoded;

    private static Encode Ticket(Words words)
    {
        var (id, series, side) = (Values.OrderId(words.Next("the order's id")), words.Next("the series"), SideIn(words));
        var (size, price) = Values.OrderTerms(words.Next("the size and price"));
        return (buffer, idOf) =>
            new EnterTicketEncoder(buffer) { OrderId = id, Series = idOf(series), Side = side, Size = size, Price = price }.Encoded;
    }

    private static Encode Allocate(string series, Side side, Price price, List<(MemberName Member, int Size)> shares) => (buffer, idOf) =>
    {
        var message = new AllocateByHandEncoder(buffer) { Series = idOf(series), Side = side, Price = price };
        foreach (var share in shares)
        {
            var entry = message.AddToShares();
            (entry.Member, entry.Size) = share;
        }

        return message.Encoded;
    };

    private static Encode Crowd(Words words)
    {
        var (owner, id) = Values.OwnedOrder(words.Next("the order"));
        var legs = LegsIn(words);
        var crowd = AnswersIn(words);
        var (all, quick) = (words.Flag("all"), words.Flag("quick"));
        var cross = words.Skip("facilitation") ? Cross.Facilitation : words.Skip("solicited") ? Cross.Solicited : Cross.None;
        (quick, all) = (quick == 1 ? quick : words.Flag("quick"), all == 1 ? all : words.Flag("all"));
        return (buffer, idOf) =>
        {
            var message = new EnterCrowdTradeEncoder(buffer) { Owner = owner, OrderId = id, Cross = cross, Quick = quick, All = all };
            foreach (var leg in legs)
            {
                var entry = message.AddToLegs();
                (entry.Side, entry.Series, (entry.Size, entry.Price)) = (leg.Side, idOf(leg.Series), leg.Terms);
            }

            foreach (var answer in crowd)
            {
                var entry = message.AddToCrowd();
                (entry.Member, entry.Size, entry.Closing) = answer;
            }

            return message.Encoded;
        };
    }

    /// <summary>One or more of <c>T1=20</c>, or of <c>T1=quoted</c> for no stated size. Either may end in <c>,closing</c>.</summary>
    private static List<(MemberName Member, int Size, byte Closing)> AnswersIn(Words words) => ListIn(words, word =>
    {
        var isClosing = word.EndsWith(Closing, StringComparison.OrdinalIgnoreCase);
        var (member, size) = MemberAndSize(isClosing ? word[..^Closing.Length] : word);
        return (member, size.Equals("quoted", StringComparison.OrdinalIgnoreCase) ? 0 : Values.Count(size), (byte)(isClosing ? 1 : 0));
    });

    /// <summary>One or more of <c>buy A 200@2.10</c>, and then <c>with</c>.</summary>
    private static List<(Side Side, string Series, (int, Price) Terms)> LegsIn(Words words)
    {
        List<(Side, string, (int, Price))> legs = [(SideIn(words), words.Next("the series"), TermsIn(words))];
        while (!words.Skip("with"))
        {
            var word = words.Next("\"with\" and the crowd");
            var side = Vocabulary.Parse<Side>(word) ?? throw Values.Expected("another leg, or \"with\" and the crowd", word);
            legs.Add((side, words.Next("the series"), TermsIn(words)));
        }

        return legs.Count <= MostLegs ? legs : throw new FormatException("the trade has too many legs");
    }

    private static Encode Send((MemberName Owner, OrderId Id) order, MemberName exchange) =>
        (buffer, _) => new SendAwayEncoder(buffer) { Owner = order.Owner, OrderId = order.Id, Exchange = exchange }.Encoded;

    private static Encode Fill(Words words)
    {
        var link = LinkIn(words);
        var (size, price) = TermsIn(words);
        var late = words.Flag("late");
        long? trade = !words.AreDone && words.Peek().StartsWith(NoBid, StringComparison.OrdinalIgnoreCase)
            ? Values.Serial(words.Next("the trade's number")[NoBid.Length..], "a trade's number")
            : null;
        late = late == 1 ? late : words.Flag("late");
        if (late == 0 && trade is null)
            return Answer(link, (size, price));
        return (buffer, _) =>
            new ReportLinkageFillEncoder(buffer) { LinkNumber = link, NoBidTrade = trade, Price = price, Size = size, Late = late }.Encoded;
    }

    private static Encode Answer(long link, (int Size, Price? Price) fill) =>
        (buffer, _) => new AnswerLinkageOrderEncoder(buffer) { LinkNumber = link, Size = fill.Size, Price = fill.Price }.Encoded;
}
