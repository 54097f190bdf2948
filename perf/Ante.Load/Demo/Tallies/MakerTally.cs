using System.Text.Json.Serialization;
using Ante.Scripts;

namespace Ante.Load.Demo.Tallies;

/// <param name="Sort">Null outside montage.</param>
internal sealed record MakerTotal(
    string Member, [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Sort, long Volume);

/// <summary>What each maker has traded.</summary>
internal sealed class MakerTally : Tally
{
    private readonly OrderedDictionary<string, MakerTotal> makers = [];

    public void Add(string name, MakerSort? sort) => makers[name] = new MakerTotal(name, sort?.Word(), 0);

    public override DemoSummary AddTo(DemoSummary summary) => summary with { Makers = [.. makers.Values] };

    protected override void OnFill(FillDecoder message)
    {
        if (makers.TryGetValue(NameIn(message.Header), out var maker))
            makers[maker.Member] = maker with { Volume = maker.Volume + message.Size };
    }
}
