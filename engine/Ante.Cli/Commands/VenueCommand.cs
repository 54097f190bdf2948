using System.CommandLine;

namespace Ante.Cli.Commands;

internal static class VenueCommand
{
    public static Command Create() => new("venue", "Work on a venue whose classes are split over several servers.");
}
