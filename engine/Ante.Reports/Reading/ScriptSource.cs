using Ante.Market;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;

namespace Ante.Reports.Reading;

/// <summary>A script, run on a market of its own.</summary>
internal sealed class ScriptSource(TextSource script, MarketLimits limits) : IRecordSource
{
    public void Tell(Narrator narrator, Notes notes)
    {
        var names = new Transcriber(_ => { });
        var runner = new ScriptRunner(new ObservedVenue(names, narrator, limits), names);
        foreach (var line in ScriptParser.Parse(script))
            runner.Run(line.Statement);
    }
}
