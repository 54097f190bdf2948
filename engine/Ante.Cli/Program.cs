using System.CommandLine;
using Ante.Cli;

try
{
    return AnteCommand.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (ReaderGoneException)
{
    return Exit.Fine;
}
catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
{
    return Exit.BadInput(problem.Message);
}
catch (OutOfMemoryException)
{
    return Exit.BadInput("there is not enough memory. A server's pools are sized by orders and claims in its settings.");
}
