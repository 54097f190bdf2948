namespace Ante.Market.Tests;

internal static class Steps
{
    public static IEnumerable<string[]> EventsOf(this Step step, string kind) => step.Events.Where(words => words[0] == kind);
}
