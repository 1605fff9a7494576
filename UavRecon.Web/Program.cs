using System.Text;
using UavRecon.Web.Cli;

Console.OutputEncoding = new UTF8Encoding(false);
return await CommandLine.RunAsync(args, Console.Out, Console.Error);
