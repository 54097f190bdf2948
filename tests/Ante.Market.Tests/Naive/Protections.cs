namespace Ante.Market.Tests.Naive;

/// <summary>docs/protections.md.</summary>
internal sealed class Protections(Dictionary<string, OptionClass> classes, List<Series> listed, Clock clock, Action<string> emit)
{
    private readonly OrderedDictionary<string, Member> members = [];
    private readonly Dictionary<(string Member, OptionClass Class), RiskWatch> watches = [];
    private bool isEveryoneKilled;

    public Member this[string name] => members.GetValueOrDefault(name) ?? throw new RejectedException("unknown member");

    public void Admit(string name) => members.TryAdd(name, new Member(name));

    public RiskWatch Watch(string member, OptionClass optionClass) =>
        watches.GetValueOrDefault((member, optionClass)) ?? (watches[(member, optionClass)] = new RiskWatch(clock));

    public void RejectIfStopped(string sender) => Reject.If(IsStopped(this[sender]), "killed");

    public void RejectIfHeMayNotQuote(string sender, OptionClass optionClass) =>
        Reject.If(IsStopped(this[sender]) || Watch(sender, optionClass).IsPulled, "killed, or at a risk limit");

    /// <summary>One that names a class or member that it may not has nothing to remove.</summary>
    public bool HasSomethingToRemove(string sender, string verb, string[] words)
    {
        try
        {
            var (member, scope) = (Target(sender, words), Classes(words));
            return verb == "purge"
                ? SeriesOf(scope).Exists(series => Pulls.SidesTaken(member, series).Count > 0)
                : OrdersOf(member, scope).Count > 0;
        }
        catch (RejectedException)
        {
            return false;
        }
    }

    public void Handle(string sender, string verb, string[] words)
    {
        var (member, scope) = (Target(sender, words), Classes(words));
        var his = scope.FindAll(optionClass => optionClass.HasParticipant(member));
        Reject.If(verb is "purge" or "risk" or "reset" && his.Count == 0, "not allowed");
        switch (verb)
        {
            case "mass-cancel": OrdersOf(member, scope).ForEach(each => each.Series.Cancel(each.Order, "mass-cancel")); break;
            case "purge": Pull(member, his, "purge"); break;
            case "protect": this[member].Protect(Settings(words)); break;
            case "reset": his.ForEach(optionClass => Watch(member, optionClass).Reset()); break;
            default:
                RiskWatch.Check(Settings(words));
                his.ForEach(optionClass => Watch(member, optionClass).Set(Settings(words)));
                break;
        }
    }

    public void SetKillSwitch(string? name, bool on)
    {
        var stoppedBefore = members.Values.Where(IsStopped).ToList();
        if (name is null) isEveryoneKilled = on;
        else this[name].IsKilled = on;
        foreach (var member in members.Values.Where(member => IsStopped(member) != stoppedBefore.Contains(member)))
        {
            emit($"kill-switch {member.Name} {(on ? "on" : "off")}");
            if (on) Remove(member.Name, "kill-switch", _ => true);
        }
    }

    public void Disconnect(string name)
    {
        var choice = this[name].OnDisconnect;
        if (choice == "off") return;
        Remove(name, "disconnect", order => choice == "all" || (choice == "day" && order.TimeInForce != TimeInForce.Gtc));
    }

    public void Restart() => members.Keys.ToList().ForEach(Disconnect);

    public void PullThoseAtALimit()
    {
        foreach (var ((member, optionClass), watch) in watches.OrderBy(pair => pair.Key.Member != pair.Key.Class.Specialist))
        {
            if (watch.Reached is null) continue;
            emit($"risk {member} {classes.Single(pair => pair.Value == optionClass).Key} {watch.Reached}");
            watch.NotePulled();
            Pull(member, [optionClass], "risk");
        }
    }

    /// <summary>For an order that is about to trade. Returns whether anything was cancelled.</summary>
    public bool PreventSelfTrade(Series series, Interest order)
    {
        var rule = this[order.Sender].SelfTrade;
        var line = Allocation.CustomersFirst(series.AtBest(order.Side.Other()).Where(i => i.IsFirms)).ToList();
        long Ahead(int place) => line.Take(place).Where(i => i.Sender != order.Sender).Sum(i => i.Size);
        var met = line.Where((resting, place) => resting.Sender == order.Sender && Ahead(place) < order.Size).ToList();
        if (rule == "off" || met.Count == 0) return false;

        if (rule != "cancel-incoming") met.ForEach(resting => series.Cancel(resting, "self-trade"));
        if (rule == "cancel-resting") return true;
        series.Cancel(order, "self-trade");
        order.Size = 0;
        return true;
    }

    private static Dictionary<string, string> Settings(string[] words) =>
        words.Select(word => word.Split('=')).Where(parts => parts.Length == 2).ToDictionary(parts => parts[0], parts => parts[1]);

    private bool IsStopped(Member member) => isEveryoneKilled || member.IsKilled;

    private string Target(string sender, string[] words)
    {
        var member = this[Settings(words).GetValueOrDefault("member", sender)].Name;
        return sender == member || sender == "operator" ? member : throw new RejectedException("not allowed");
    }

    private List<OptionClass> Classes(string[] words) => words is [var name, ..] && !name.Contains('=')
        ? [classes.GetValueOrDefault(name) ?? throw new RejectedException("unknown class")]
        : [.. classes.Values];

    private List<(Series Series, Interest Order)> OrdersOf(string member, List<OptionClass> scope) =>
    [
        .. from series in listed
           from order in series.LiveOrders
           where scope.Contains(series.Class) && order.Sender == member
           select (series, order),
    ];

    private List<Series> SeriesOf(List<OptionClass> scope) => listed.FindAll(series => scope.Contains(series.Class));

    private void Pull(string member, List<OptionClass> scope, string why) => Pulls.Pull(member, SeriesOf(scope), why);

    private void Remove(string member, string why, Func<Interest, bool> isCancelled)
    {
        Pull(member, [.. classes.Values], why);
        foreach (var (series, order) in OrdersOf(member, [.. classes.Values]).Where(each => isCancelled(each.Order)))
            series.Cancel(order, why);
    }
}
