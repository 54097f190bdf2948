using Ante.Market;
using Ante.Market.AutoEx;

namespace Ante.Reports.Kinds;

/// <summary>Who changed a class's Auto-Ex, or asked to. The Committee must review what a Floor Governor did in its place.</summary>
internal sealed class AutoExReport(ReportContext context) : Report(context)
{
    private readonly HashSet<KnownClass> disengaged = [];

    public static ReportKind Kind { get; } = new(
        "auto-ex",
        "each disengaging of Auto-Ex, change of its settings and petition, with who made it",
        "time class member change petitioner autoMatch improveTicks awayTicks minSpread maxSpread speedBump review",
        context => new AutoExReport(context))
    {
        HasSeries = false,
    };

    public override void CatchUp(Processor market)
    {
        foreach (var listed in market.Classes)
        {
            if (listed.AutoEx.IsOff)
                disengaged.Add(Register[listed.Name]);
        }
    }

    protected override void OnSetAutoEx(SetAutoExDecoder message)
    {
        var optionClass = Register[message.ClassName];
        if (message.Action == AutoExAction.Off)
            WriteRow(optionClass, Register.Sender, "unreliable");
        else if (message.Action == AutoExAction.Resize)
            WriteRow(optionClass, Register.Sender, "temporary-size", default(AutoExTerms) with { AutoMatch = message.Size });
        else if (message.Action == AutoExAction.Restore)
            WriteRow(optionClass, Register.Sender, "usual-size");
    }

    /// <summary>A new day, or an order that reaches the limit on executions, is nobody's decision.</summary>
    protected override void OnAutoExChanged(AutoExChangedDecoder message)
    {
        var optionClass = Register[message.ClassId];
        var by = Register.Command is MessageType.SetAutoEx or MessageType.SetClassPolicy ? Register.Sender : null;
        if (message.On == 0 ? disengaged.Add(optionClass) : disengaged.Remove(optionClass))
            WriteRow(optionClass, by, message.On == 0 ? "disengaged" : "engaged");
    }

    protected override void OnListClass(ListClassDecoder message)
    {
        var terms = AutoExTerms.Of(message);
        var speedBump = message.SpeedBumpNs is { } ns ? new TimeSpan(ns / TimeSpan.NanosecondsPerTick) : (TimeSpan?)null;
        if (message.Action == ListingAction.Change && Register[message.Name] is { Model: MarketModel.AutoEx } optionClass
            && (terms != default || speedBump is not null))
        {
            WriteRow(optionClass, Register.Sender, "set", terms, speedBump: speedBump, isTheCommittees: true);
        }
    }

    protected override void OnPetitionChanged(PetitionChangedDecoder message)
    {
        var (petitioner, status) = (Register[message.Petitioner], message.Status);
        if (Register[message.Header] != petitioner)
            return;

        var isDecided = status != PetitionStatus.Asked;
        WriteRow(Register[message.ClassName], Register.Sender, status.Word(), AutoExTerms.Of(message), petitioner, null, isDecided);
    }

    private void WriteRow(
        KnownClass optionClass, KnownMember? member, string change, AutoExTerms terms = default, KnownMember? petitioner = null,
        TimeSpan? speedBump = null, bool isTheCommittees = false)
    {
        if (!Filter.Wants(optionClass) || !(Filter.Wants(member) || Filter.Wants(petitioner)) || !Filter.Wants(Register.Now))
            return;

        Write(
            Register.Now.Time, optionClass.Name, member?.Name, change, petitioner?.Name, terms.AutoMatch, terms.ImproveTicks,
            terms.AwayTicks, terms.MinSpread, terms.MaxSpread, speedBump, isTheCommittees && member?.Role == Role.Governor);
    }
}
