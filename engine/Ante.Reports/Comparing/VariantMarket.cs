using System.Text;
using Ante.Market;
using Ante.Market.Events;
using Ante.Market.Listing;
using Ante.Scripts.Running;
using Ante.Server.Journal;

namespace Ante.Reports.Comparing;

/// <summary>The real processor on a simulated clock. Its series have the flow's ids, and its members the flow's names.</summary>
internal sealed class VariantMarket : IHistoryObserver
{
    public static readonly string Operator = ExchangeOperator.Name.ToString();

    private readonly Transcriber names = new(_ => { });
    private readonly ObservedVenue venue;
    private readonly Dictionary<ClassName, OptionClass> classes = [];
    private readonly HashSet<MarketModel> models = [];
    private readonly List<Series> series = [];
    private readonly byte[] sent = new byte[Schema.MaxMessageLength];
    private string? refusal;

    public VariantMarket(MarketLimits limits) => venue = new ObservedVenue(names, this, limits);

    public Narrator Narrator { get; } = new();

    public Register Register => Narrator.Register;

    public Timestamp Now => venue.Now;

    public Timestamp NextTimerDue => venue.Processor.NextTimerDue;

    public long StoodIn { get; private set; }

    /// <summary>Room in which to encode the next command.</summary>
    public byte[] Buffer { get; } = new byte[Schema.MaxMessageLength];

    /// <summary>To be looked at, never changed. Null if there never was such a series.</summary>
    public Series? Find(SeriesId id) => (uint)id.Value < series.Count ? series[id.Value] : null;

    public OptionClass? Find(ClassName name) => classes.GetValueOrDefault(name);

    public Member MemberNamed(string name) => venue.Processor.Members[names.FindMember(name)!.Value.Value];

    /// <summary>Whether any class has such a model.</summary>
    public bool Runs(Func<MarketModel, bool> isSuch) => models.Any(isSuch);

    /// <summary>The better of the away market and the ABBO as published, which in montage hides odd lots. None unless it is open.</summary>
    public Price? NationalBest(SeriesId id, Side side)
    {
        var (shown, away) = (side == Side.Buy ? names.Market[id].Bid : names.Market[id].Offer, series[id.Value][side].Away);
        return !series[id.Value].IsOpen ? null : shown.IsEmpty || away?.IsBetterThan(shown.Price, side) == true ? away : shown.Price;
    }

    /// <summary>A class's settings as a listing or a change of it spells them.</summary>
    public SettingWords Spell(ReadOnlySpan<byte> listClass) =>
        SettingWords.Parse(string.Join(' ', new CommandPrinter(names).Print(ExchangeOperator.Id, listClass).Split(' ').Skip(2)));

    /// <returns>Why all or part of it was refused, or null.</returns>
    public string? Send(string sender, ReadOnlySpan<byte> command)
    {
        refusal = null;
        return command.TryCopyTo(sent) ? venue.Send(sender, sent.AsSpan(0, command.Length)) ?? refusal : RejectReason.TooLong.Describe();
    }

    public string? StartDay(Timestamp stamp, Span<byte> command)
    {
        refusal = null;
        return venue.StartDay(stamp, command) ?? refusal;
    }

    /// <summary>Sends a command that is not the flow's.</summary>
    public bool TryStandIn(string sender, ReadOnlySpan<byte> command)
    {
        var isAccepted = Send(sender, command) is null;
        StoodIn += isAccepted ? 1 : 0;
        return isAccepted;
    }

    public void WaitUntil(Timestamp time)
    {
        if (time > Now)
            venue.WaitUntil(time);
    }

    void IHistoryObserver.OnTime(Timestamp stamp) => Narrator.OnTime(stamp);

    void IHistoryObserver.OnCommand(InputPlace place, in Envelope command) => Narrator.OnCommand(place, command);

    void IHistoryObserver.OnEvent(in Envelope envelope)
    {
        Narrator.OnEvent(envelope);
        if (RejectedDecoder.TryWrap(envelope.Message, out var rejected))
        {
            refusal = rejected.Detail.IsEmpty ? rejected.Reason.Describe() : Encoding.UTF8.GetString(rejected.Detail);
        }
        else if (MassQuoteAnswerDecoder.TryWrap(envelope.Message, out var answer))
        {
            foreach (var entry in answer.Refusals)
                refusal ??= entry.Reason.Describe();
        }
        else if (ClassListedDecoder.TryWrap(envelope.Message, out var listedClass))
        {
            classes[listedClass.Name] = venue.Processor.Classes[listedClass.ClassId.Value];
            models.Add(listedClass.Model);
        }
        else if (SeriesListedDecoder.TryWrap(envelope.Message, out var listed))
        {
            series.Add(venue.Processor.Classes[listed.ClassId.Value].Series[^1]);
        }
    }
}
