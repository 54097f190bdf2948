namespace Ante.Reports.Reading;

/// <summary>Where commands and their events come from.</summary>
internal interface IRecordSource
{
    void Tell(Narrator narrator, Notes notes);
}
