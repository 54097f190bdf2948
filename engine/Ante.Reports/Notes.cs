namespace Ante.Reports;

/// <summary>What a report could not know. Each is said once.</summary>
internal sealed class Notes
{
    private readonly List<string> all = [];

    public IReadOnlyList<string> All => all;

    public void Add(string note)
    {
        if (!all.Contains(note))
            all.Add(note);
    }
}
