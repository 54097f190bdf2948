namespace Ante.Client;

/// <param name="WhyDown">Null if it answered.</param>
/// <param name="Classes">Those with a series that is listed.</param>
internal sealed record PartitionStatus(string Name, string? WhyDown, DateOnly? Day, int Series, string[] Classes)
{
    public override string ToString() =>
        $"{Name}: {WhyDown ?? $"{Day:O}, {Series:N0} series{(Series > 0 ? $": {string.Join(' ', Classes)}" : "")}"}";
}

/// <summary>What a venue's partitions say on their feeds, and where that differs from its file.</summary>
internal sealed record VenueStatus(IReadOnlyList<PartitionStatus> Partitions, IReadOnlyList<string> Faults)
{
    public static VenueStatus Of(ClientOptions options)
    {
        var (venue, watching) = (options.Venue!, options with { Session = SessionOptions.WatchOnly | SessionOptions.Feed });
        var asked = venue.Partitions.Select((partition, place) => Task.Factory.StartNew(
            () => Ask(partition.Name, watching.ForPartition(place)), default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        var partitions = Task.WhenAll(asked).GetAwaiter().GetResult();

        List<string> faults = [.. partitions.Where(each => each.WhyDown is not null).Select(each => $"{each.Name} is down")];
        if (partitions.Where(each => each.WhyDown is null).DistinctBy(each => each.Day).Count() > 1)
            faults.Add("the partitions are in different trading days");
        faults.AddRange(
            from each in partitions.Index()
            from name in each.Item.Classes
            where venue.PlaceOf(new ClassName(name)) != each.Index
            select $"{name} is listed on {each.Item.Name}, where the file does not have it; ante venue move settles that");
        return new VenueStatus(partitions, faults);
    }

    public IEnumerable<string> Lines() => Partitions.Select(each => each.ToString()).Concat(Faults);

    private static PartitionStatus Ask(string name, ClientOptions options)
    {
        try
        {
            using var client = AnteClient.Connect(options, new Unheard());
            client.LogOut();
            var listed = client.Market.Series.Where(series => series.IsListed).Select(series => series.ClassName).ToList();
            return new(name, null, client.Market.TradingDay, listed.Count, [.. listed.Distinct().Order(StringComparer.Ordinal)]);
        }
        catch (ConnectionException problem)
        {
            return new PartitionStatus(name, problem.Message, null, 0, []);
        }
    }

    private sealed class Unheard : MessageHandler;
}
