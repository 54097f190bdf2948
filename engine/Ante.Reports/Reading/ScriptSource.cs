using Ante.Market;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;

namespace Ante.Reports.Reading;

/// <summary>A script, run on a market of its own.</summary>
internal sealed class ScriptSource(TextSource script, MarketLimits limits) : IRecordSource
{
    public void Tell(Narrator narrator, Notes notes)
    {
        var (isRefused, firstRefused) = (false, (int?)null);
        var names = new Transcriber(words => isRefused |= words.Split(' ', 2)[0] is "rejected" or "refused");
        var runner = new ScriptRunner(new ObservedVenue(names, narrator, limits), names);
        foreach (var line in ScriptParser.Parse(script))
        {
            runner.Run(line.Statement);
            firstRefused ??= isRefused ? line.Number : null;
        }

        // With no transcript to show it, a mistyped name would only give wrong figures.
        if (firstRefused is not null)
            notes.Add($"{script.Name}:{firstRefused}: this is the first line that the market refused. `ante run` shows why.");
    }
}
