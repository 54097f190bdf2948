using Ante.AutoQuote;
using Ante.AutoQuote.Inputs;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

internal static class AutoQuoteWords
{
    /// <returns>Why it was refused, or null.</returns>
    public static string? Obey(this AutoQuoter quoter, AutoQuoteStatement statement, Func<string, SeriesId> idOf) => statement switch
    {
        SetAutoQuote set => quoter.Set(set.ClassName, set.Change(quoter.Find(set.ClassName)?.Inputs ?? new QuoteInputs())),
        ReleaseSeries release => quoter.Release(release.ClassName, release.Series is { } name ? idOf(name) : null),
        _ => quoter.Stop(statement.ClassName),
    };
}
