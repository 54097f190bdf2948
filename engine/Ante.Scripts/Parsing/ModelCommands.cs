namespace Ante.Scripts.Parsing;

/// <summary>The lines that only the auto-ex and montage models have, from the verb on.</summary>
internal static class ModelCommands
{
    /// <summary>Null for a verb that is not a member's.</summary>
    public static Encode? Parse(string verb, Words words) => verb switch
    {
        "sign-on" or "sign-off" => SignOn(words.NextClass(), Values.Switch(verb, "sign-on", "sign-off")),
        "direct" => Direct(words.NextClass(), Values.Count(words.Next("the percentage"), "a percentage")),
        "petition" => CommitteeCommands.Petition(words),
        "accept" => Answer(Values.OwnedOrder(words.Next("the order")), words.AreDone ? null : Values.Count(words.Next("the size"))),
        "decline" => Answer(Values.OwnedOrder(words.Next("the order")), 0),
        _ => null,
    };

    public static Encode AutoEx(Words words)
    {
        var (name, word) = (words.NextClass(), words.Keyword("on, off or size="));
        var (action, size) = word.Split('=') switch
        {
            ["on"] => (AutoExAction.On, 0),
            ["off"] => (AutoExAction.Off, 0),
            ["size", "usual"] => (AutoExAction.Restore, 0),
            ["size", var shares] => (AutoExAction.Resize, Values.Count(shares)),
            _ => throw Values.Expected("on, off, size=SHARES or size=usual", word),
        };
        return (buffer, _) => new SetAutoExEncoder(buffer) { ClassName = name, Action = action, Size = size }.Encoded;
    }

    public static Encode Seed(Words words)
    {
        var seed = Values.Serial(words.Next("the seed"), "a seed, a whole number from 0");
        return (buffer, _) => new SetSeedEncoder(buffer) { Seed = seed }.Encoded;
    }

    private static Encode SignOn(ClassName name, byte on) => (buffer, _) => new SignOnEncoder(buffer) { ClassName = name, On = on }.Encoded;

    private static Encode Direct(ClassName name, int percent) =>
        (buffer, _) => new DirectToCustomersEncoder(buffer) { ClassName = name, Percent = percent }.Encoded;

    private static Encode Answer((MemberName Owner, OrderId Id) order, int? size) =>
        (buffer, _) => new AnswerDeliveryEncoder(buffer) { Owner = order.Owner, OrderId = order.Id, Size = size }.Encoded;
}
