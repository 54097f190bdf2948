using Ante.Market;

namespace Ante.Reports.Comparing.Flows;

/// <summary>A generated script. It cancels orders without knowing whether they have filled, so a refusal is worth no note.</summary>
internal sealed class GeneratedSource(string script, MarketLimits limits) : IRecordSource
{
    public string Script => script;

    public void Tell(Narrator narrator, Notes notes) =>
        new ScriptSource(TextSource.FromText("generated", script), limits).Tell(narrator, new Notes());
}
