// Every completed run, without paging. To total them, keep those with a releasedAt and sum the "counted" columns.
let
    File = Web.Contents("https://paintloop.example.com", [
        RelativePath = "downloads/PLANT_ID/runs.csv",
        Query = [states = "COMPLETED"]
    ])
in
    Table.PromoteHeaders(Csv.Document(File, [Delimiter = ",", Encoding = 65001, QuoteStyle = QuoteStyle.Csv]))
