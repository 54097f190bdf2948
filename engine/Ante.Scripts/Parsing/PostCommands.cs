namespace Ante.Scripts.Parsing;

/// <summary>The members' lines that are about a whole class, and those that Floor Officials answer, from the verb on.</summary>
internal static class PostCommands
{
    /// <summary>Null for any other verb.</summary>
    public static Encode? Parse(string verb, Words words) => verb switch
    {
        "open-class" => Open(words.NextClass()),
        "close-class" => Close(ProtectionCommands.AnyClassIn(words)),
        "join-class" => Join(words.NextClass(), Values.Count(words.Next("the size"))),
        "apply" or "appeal" => Request(words.NextClass(), Values.Choice<AssignmentRequest>(verb, "a request")),
        "arrive" or "leave" => Presence(ProtectionCommands.AnyClassIn(words), Values.Switch(verb, "arrive", "leave")),
        "assist" => Assist(words.NextClass(), Values.Switch(words.Keyword("on or off"))),
        "approve" => Approve(words.NextClass(), Values.Choice<AssistGround>(words.Next("the ground"), "a ground")),
        "orders" => (buffer, _) => new ViewOrdersEncoder(buffer).Encoded,
        "post" => (buffer, _) => new ViewPostEncoder(buffer).Encoded,
        "nullify" => Nullify(TradeIn(words)),
        "rule" => Rule(
            TradeIn(words), Values.MemberName(words.Next("the buyer")), Values.Switch(words.Keyword("the ruling"), "nullified", "stands")),
        _ => null,
    };

    private static long TradeIn(Words words) => Values.Serial(words.Next("the trade's number"), "a trade's number");

    private static Encode Open(ClassName name) => (buffer, _) => new OpenClassEncoder(buffer) { ClassName = name }.Encoded;

    private static Encode Close(ClassName name) => (buffer, _) => new CloseClassEncoder(buffer) { ClassName = name }.Encoded;

    private static Encode Join(ClassName name, int size) =>
        (buffer, _) => new JoinClassEncoder(buffer) { ClassName = name, Size = size }.Encoded;

    private static Encode Request(ClassName name, AssignmentRequest request) =>
        (buffer, _) => new RequestAssignmentEncoder(buffer) { ClassName = name, Request = request }.Encoded;

    private static Encode Presence(ClassName name, byte on) =>
        (buffer, _) => new SetPresenceEncoder(buffer) { ClassName = name, On = on }.Encoded;

    private static Encode Assist(ClassName name, byte on) =>
        (buffer, _) => new SetQuoteAssistEncoder(buffer) { ClassName = name, On = on }.Encoded;

    private static Encode Approve(ClassName name, AssistGround ground) =>
        (buffer, _) => new ApproveAssistOffEncoder(buffer) { ClassName = name, Ground = ground }.Encoded;

    private static Encode Nullify(long trade) => (buffer, _) => new RequestNullificationEncoder(buffer) { TradeNumber = trade }.Encoded;

    private static Encode Rule(long trade, MemberName buyer, byte nullifies) =>
        (buffer, _) => new RuleOnNullificationEncoder(buffer) { TradeNumber = trade, Buyer = buyer, Nullifies = nullifies }.Encoded;
}
