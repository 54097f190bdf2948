using Ante.Market.Listing;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Load;

/// <summary>A series of a chain that has a market, and so is open.</summary>
internal sealed record QuotedSeries(SeriesId Id, Contract Contract, TickTable Ticks);

/// <summary>A chain, opened by its specialist, with traders assigned to every class and firms admitted.</summary>
internal sealed class Floor
{
    public Floor(Chain chain, int traders, int firms)
    {
        Traders = [.. Enumerable.Range(1, traders).Select(number => new MemberName($"T{number}"))];
        Firms = [.. Enumerable.Range(1, firms).Select(number => new MemberName($"F{number}"))];

        var script = new StringWriter();
        ChainScript.Write(chain, script);
        foreach (var optionClass in chain.Classes)
            script.Write(string.Concat(Traders.Select(trader => $"trader {trader} {optionClass.Name}\n")));
        script.Write(string.Concat(Firms.Select(firm => $"firm {firm}\n")));
        SetUp = SetUp.From(TextSource.FromText("the chain's script", script.ToString()));
        if (SetUp.Rejections is [var rejection, ..])
            throw new InputException(rejection);

        var listed = chain.Classes.SelectMany(
            optionClass => optionClass.Contracts, (optionClass, contract) => (contract, optionClass.Ticks)).ToList();
        SeriesCount = listed.Count;
        var all = listed.Select((each, id) => new QuotedSeries(new SeriesId(id), each.contract, each.Ticks));
        Open = [.. all.Where(series => series.Contract.IsQuoted)];
        if (Open.Length == 0)
            throw new InputException("no series in the chain has an offer, so none can open");
    }

    public static MemberName Specialist { get; } = new(ChainScript.Specialist);

    public MemberName[] Traders { get; }

    public MemberName[] Firms { get; }

    public SetUp SetUp { get; }

    public int SeriesCount { get; }

    public QuotedSeries[] Open { get; }

    public MemberId IdOf(MemberName member) => new((ushort)SetUp.Members.ToList().IndexOf(member));
}
