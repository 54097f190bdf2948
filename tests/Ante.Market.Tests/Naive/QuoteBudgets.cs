namespace Ante.Market.Tests.Naive;

/// <summary>docs/traffic.md: quote budgets.</summary>
internal sealed class QuoteBudgets(NaiveFloor floor)
{
    private readonly Buckets<Member> members = new(floor.Clock);
    private readonly Buckets<OptionClass> classes = new(floor.Clock);
    private Bucket venue = new(0, 0, floor.Clock);

    public void Set(string scope, string[] words)
    {
        var given = words[^1].Split('=') is ["burst", var count] ? Terms.Whole(count) : (long?)null;
        var rest = given is null ? words : words[..^1];
        var (name, perSecond) = (rest[..^1].SingleOrDefault(), Terms.WholeOrOff(rest[^1]));
        Reject.If(perSecond > 1_000_000_000 || given < 1 || given > perSecond, "out of range");

        var burst = given ?? perSecond;
        if (scope == "venue") venue = new Bucket(perSecond, burst, floor.Clock);
        else if (scope == "class") classes.Set(name is null ? null : floor.Class(name), perSecond, burst);
        else members.Set(name is null ? null : floor.Protections[name], perSecond, burst);
    }

    /// <summary>For a quote that is not a pull.</summary>
    public void Charge(string sender, Series series)
    {
        if (!series.Class.HasParticipant(sender)) return;
        if (sender != series.Class.Specialist)
        {
            if (Refusal(sender, series.Class) is { } why)
            {
                Pulls.Pull(sender, [series], "budget");
                throw new RejectedException(why);
            }
            members[floor.Protections[sender]].Take();
        }
    }

    public void CountAccepted(Series series)
    {
        classes[series.Class].Take();
        venue.Take();
    }

    private static int Grade(OptionClass optionClass) => optionClass.Volume == 0 ? 0 : Convert.ToString(optionClass.Volume, 2).Length;

    private string? Refusal(string sender, OptionClass optionClass)
    {
        var percentUntouched = 4 * Math.Min(20, floor.Classes.Max(Grade) - Grade(optionClass));
        if (!members[floor.Protections[sender]].HasRoom(percentUntouched)) return "the member is over its quote budget";
        if (!classes[optionClass].HasRoom()) return "the class is over its quote budget";
        return venue.HasRoom(percentUntouched) ? null : "the venue's quote budget has no room for this class";
    }
}
