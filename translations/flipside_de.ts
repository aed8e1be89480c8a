<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Side by side with the map</source>
        <translation>Nebeneinander mit Karte</translation>
    </message>
    <message>
        <source>Flip-book</source>
        <translation>Daumenkino</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Wischblende</translation>
    </message>
    <message>
        <source>Absolute difference</source>
        <translation>Absolute Differenz</translation>
    </message>
    <message>
        <source>Signed difference</source>
        <translation>Differenz mit Vorzeichen</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Heat map over the image</source>
        <translation>Heatmap über dem Bild</translation>
    </message>
    <message>
        <source>Flip between reference and test</source>
        <translation>Zwischen Referenz und Test wechseln</translation>
    </message>
    <message>
        <source>Flip automatically</source>
        <translation>Automatisch wechseln</translation>
    </message>
    <message>
        <source>Next metric</source>
        <translation>Nächste Metrik</translation>
    </message>
    <message>
        <source>Next map of the metric</source>
        <translation>Nächste Karte der Metrik</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>100%</source>
        <translation>100 %</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Clear the region</source>
        <translation>Bereich aufheben</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>Dar&amp;stellung</translation>
    </message>
    <message>
        <source>Raise the exposure</source>
        <translation>Belichtung erhöhen</translation>
    </message>
    <message>
        <source>Lower the exposure</source>
        <translation>Belichtung verringern</translation>
    </message>
    <message>
        <source>Raise the gamma</source>
        <translation>Gamma erhöhen</translation>
    </message>
    <message>
        <source>Lower the gamma</source>
        <translation>Gamma verringern</translation>
    </message>
    <message>
        <source>Reset the display</source>
        <translation>Darstellung zurücksetzen</translation>
    </message>
    <message>
        <source>Next channel</source>
        <translation>Nächster Kanal</translation>
    </message>
    <message>
        <source>Next layer</source>
        <translation>Nächste Ebene</translation>
    </message>
    <message>
        <source>Previous layer</source>
        <translation>Vorherige Ebene</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Next worst region</source>
        <translation>Nächste Problemstelle</translation>
    </message>
    <message>
        <source>Previous worst region</source>
        <translation>Vorherige Problemstelle</translation>
    </message>
    <message>
        <source>Next pair</source>
        <translation>Nächstes Paar</translation>
    </message>
    <message>
        <source>Previous pair</source>
        <translation>Vorheriges Paar</translation>
    </message>
    <message>
        <source>First pair</source>
        <translation>Erstes Paar</translation>
    </message>
    <message>
        <source>Last pair</source>
        <translation>Letztes Paar</translation>
    </message>
    <message>
        <source>Filter the pairs</source>
        <translation>Paare filtern</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Review</translation>
    </message>
    <message>
        <source>Mark as fine</source>
        <translation>Als in Ordnung markieren</translation>
    </message>
    <message>
        <source>Mark as needing work</source>
        <translation>Zur Nacharbeit markieren</translation>
    </message>
    <message>
        <source>Clear the mark</source>
        <translation>Markierung entfernen</translation>
    </message>
    <message>
        <source>Pin a note…</source>
        <translation>Notiz anheften…</translation>
    </message>
    <message>
        <source>Save the review as…</source>
        <translation>Review speichern unter…</translation>
    </message>
    <message>
        <source>Open a review…</source>
        <translation>Review öffnen…</translation>
    </message>
    <message>
        <source>Ignore the selected region</source>
        <translation>Gewählten Bereich ignorieren</translation>
    </message>
    <message>
        <source>Approve as the reference</source>
        <translation>Als Referenz übernehmen</translation>
    </message>
    <message>
        <source>Copy the path</source>
        <translation>Pfad kopieren</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>Im Ordner zeigen</translation>
    </message>
    <message>
        <source>Note at x %1, y %2</source>
        <translation>Notiz bei x %1, y %2</translation>
    </message>
    <message>
        <source>Expose automatically</source>
        <translation>Automatisch belichten</translation>
    </message>
    <message>
        <source>False colour</source>
        <translation>Falschfarben</translation>
    </message>
    <message>
        <source>Mark clipping</source>
        <translation>Clipping markieren</translation>
    </message>
    <message>
        <source>Checkerboard behind alpha</source>
        <translation>Schachbrett hinter Alpha</translation>
    </message>
    <message>
        <source>Next changed layer</source>
        <translation>Nächste geänderte Ebene</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>Alle Versionen</translation>
    </message>
    <message>
        <source>All versions&apos; maps</source>
        <translation>Karten aller Versionen</translation>
    </message>
    <message>
        <source>Where a version is better</source>
        <translation>Wo eine Version besser ist</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächster Frame</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Voriger Frame</translation>
    </message>
    <message>
        <source>Set the in point</source>
        <translation>In-Punkt setzen</translation>
    </message>
    <message>
        <source>Set the out point</source>
        <translation>Out-Punkt setzen</translation>
    </message>
    <message>
        <source>Clear the in and out points</source>
        <translation>In- und Out-Punkt löschen</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Pingpong</translation>
    </message>
    <message>
        <source>Loop the worst flicker</source>
        <translation>Stärkstes Flimmern in Schleife zeigen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Undo the last approval…</source>
        <translation>Letzte Übernahme zurücknehmen …</translation>
    </message>
    <message>
        <source>This test is marked as needing work. Make it the reference all the same?</source>
        <translation>Bei diesem Test ist Nacharbeit vermerkt. Trotzdem zur Referenz machen?</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Put these references back as they were before the last approval? %1</source>
        <translation>Diese Referenzen auf den Stand vor der letzten Übernahme zurücksetzen? %1</translation>
    </message>
    <message>
        <source>Put them back</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Done again: %1</source>
        <translation>Wiederhergestellt: %1</translation>
    </message>
    <message>
        <source>Save the limits to flipside.toml</source>
        <translation>Grenzwerte in flipside.toml speichern</translation>
    </message>
    <message>
        <source>Show without the causes</source>
        <translation>Ohne die Ursachen anzeigen</translation>
    </message>
    <message>
        <source>OpenColorIO view…</source>
        <translation>OpenColorIO-View…</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>Luminanz</translation>
    </message>
    <message>
        <source>Next failure</source>
        <translation>Nächster Fehlschlag</translation>
    </message>
</context>
<context>
    <name>Approving</name>
    <message>
        <source>No pair&apos;s name matches &apos;%1&apos;.</source>
        <translation>Kein Name eines Paars passt zu „%1“.</translation>
    </message>
    <message>
        <source>Several tests would become %1.</source>
        <translation>Mehrere Tests würden zu %1.</translation>
    </message>
    <message>
        <source>It takes no part in the comparison.</source>
        <translation>Die Datei nimmt am Vergleich nicht teil.</translation>
    </message>
    <message>
        <source>It has no test; --prune deletes it.</source>
        <translation>Sie hat keinen Test; --prune löscht sie.</translation>
    </message>
    <message>
        <source>It is new, and needs a reference folder to go into.</source>
        <translation>Die Datei ist neu und braucht einen Referenzordner.</translation>
    </message>
    <message>
        <source>%1 is there already, and belongs to another pair.</source>
        <translation>%1 gibt es schon, und die Datei gehört zu einem anderen Paar.</translation>
    </message>
    <message>
        <source>It has new NaN or infinite pixels, the first at x %1, y %2.</source>
        <translation>Sie hat neue NaN- oder unendliche Pixel, das erste bei x %1, y %2.</translation>
    </message>
    <message>
        <source>it has changed in the meantime</source>
        <translation>sie hat sich inzwischen geändert</translation>
    </message>
    <message>
        <source>There is no approval into %1 to undo.</source>
        <translation>Für %1 gibt es keine Übernahme, die sich rückgängig machen ließe.</translation>
    </message>
    <message>
        <source>it is damaged, or from a later version of Flipside</source>
        <translation>sie ist beschädigt oder stammt von einer späteren Flipside-Version</translation>
    </message>
    <message>
        <source>It has changed since it was approved. Move it away, and undo again.</source>
        <translation>Sie hat sich seit der Übernahme geändert. Verschieben Sie sie, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is shared through a link, so other tests could change with it. Replace the link with a copy.</source>
        <translation>%1 wird über einen Link geteilt, daher könnten sich andere Tests mitändern. Ersetzen Sie den Link durch eine Kopie.</translation>
    </message>
    <message>
        <source>It was left out, as asked.</source>
        <translation>Sie wurde wie verlangt ausgelassen.</translation>
    </message>
    <message>
        <source>That is no longer the last approval into %1, so it was not undone.</source>
        <translation>Das ist nicht mehr die letzte Übernahme nach %1, daher wurde sie nicht zurückgenommen.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be read, so nothing is pruned.</source>
        <translation>Der Ordner %1 ist nicht lesbar, daher wird nichts entfernt.</translation>
    </message>
    <message>
        <source>There is no test that can be read, so nothing is pruned.</source>
        <translation>Es gibt keinen lesbaren Test, daher wird nichts entfernt.</translation>
    </message>
    <message>
        <source>Its test may be in %1, which cannot be read.</source>
        <translation>Ihr Test liegt vielleicht in %1, das nicht lesbar ist.</translation>
    </message>
    <message>
        <source>Its test may be %1, which took no part.</source>
        <translation>Ihr Test ist vielleicht %1, das nicht teilgenommen hat.</translation>
    </message>
    <message>
        <source>Its test would be outside the pattern %1.</source>
        <translation>Ihr Test läge außerhalb des Musters %1.</translation>
    </message>
</context>
<context>
    <name>Batch</name>
    <message>
        <source>Finding the exposure range</source>
        <translation>Belichtungsbereich wird ermittelt</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleich läuft</translation>
    </message>
    <message>
        <source>Drawing the worst pairs</source>
        <translation>Die schlechtesten Paare werden gezeichnet</translation>
    </message>
    <message>
        <source>The limit %1 needs consecutive frames of a sequence, and there are none.</source>
        <translation>Der Grenzwert %1 braucht aufeinanderfolgende Frames einer Sequenz, und es gibt keine.</translation>
    </message>
</context>
<context>
    <name>Bias</name>
    <message>
        <source>The image is too small for Bias to find any change.</source>
        <translation>Das Bild ist zu klein, als dass Bias eine Änderung finden könnte.</translation>
    </message>
    <message>
        <source>these images are tone-mapped or clamped</source>
        <translation>diese Bilder sind tonwertkomprimiert oder beschnitten</translation>
    </message>
    <message>
        <source>this difference is smooth, as that of denoised images is</source>
        <translation>dieser Unterschied ist glatt wie bei entrauschten Bildern</translation>
    </message>
    <message>
        <source>one of these images is far noisier than the other</source>
        <translation>eines dieser Bilder rauscht weit stärker als das andere</translation>
    </message>
    <message>
        <source>Bias may take noise for a change, since it is made for raw renders with equal samples, and %1. &apos;flipside-cli calibrate&apos; learns limits for such tests.</source>
        <translation>Bias kann Rauschen für eine Änderung halten: Es ist für rohe Renderings mit gleich vielen Samples gemacht, und %1. „flipside-cli calibrate“ lernt Grenzwerte für solche Tests.</translation>
    </message>
    <message>
        <source>A change beyond noise, of up to %1. Overall the test is %2 darker.</source>
        <translation>Eine Änderung über das Rauschen hinaus, um bis zu %1. Insgesamt ist der Test %2 dunkler.</translation>
    </message>
    <message>
        <source>A change beyond noise, of up to %1. Overall the test is %2 brighter.</source>
        <translation>Eine Änderung über das Rauschen hinaus, um bis zu %1. Insgesamt ist der Test %2 heller.</translation>
    </message>
    <message>
        <source>No change beyond noise. An even change of %1 would have shown.</source>
        <translation>Keine Änderung über das Rauschen hinaus. Eine gleichmäßige Änderung um %1 wäre aufgefallen.</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>Whether two noisy renders differ by more than their noise can explain, and by what share. In the map, orange is brighter and blue is darker.</source>
        <translation>Ob sich zwei verrauschte Renderings stärker unterscheiden, als ihr Rauschen erklärt, und um welchen Anteil. In der Karte ist Orange heller und Blau dunkler.</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>Fehlalarme</translation>
    </message>
    <message>
        <source>The greatest chance that noise alone is taken for a change; with 0, no change is looked for</source>
        <translation>Die größte Wahrscheinlichkeit, dass bloßes Rauschen als Änderung gilt; bei 0 wird keine Änderung gesucht</translation>
    </message>
    <message>
        <source>Largest change</source>
        <translation>Größte Änderung</translation>
    </message>
    <message>
        <source>Overall change</source>
        <translation>Gesamtänderung</translation>
    </message>
    <message>
        <source>Smallest even change that shows</source>
        <translation>Kleinste erkennbare gleichmäßige Änderung</translation>
    </message>
    <message>
        <source>Darker or brighter</source>
        <translation>Dunkler oder heller</translation>
    </message>
    <message>
        <source>Bias can tell little here: the noise, or a small bright flaw, would hide an even change of %1.</source>
        <translation>Bias sagt hier wenig aus: Das Rauschen oder ein kleiner heller Fehler würde eine gleichmäßige Änderung um %1 verbergen.</translation>
    </message>
    <message>
        <source>The largest change of brightness that noise cannot explain: 0.02 is 2%, and 0 is none.</source>
        <translation>Die größte Helligkeitsänderung, die Rauschen nicht erklärt: 0,02 sind 2 %, und 0 ist keine.</translation>
    </message>
    <message>
        <source>How much brighter the whole test is. It is below 0 if the test is darker.</source>
        <translation>Wie viel heller der ganze Test ist. Unter 0 ist der Test dunkler.</translation>
    </message>
    <message>
        <source>An even change that is smaller than this would be lost in the noise.</source>
        <translation>Eine kleinere gleichmäßige Änderung ginge im Rauschen unter.</translation>
    </message>
</context>
<context>
    <name>Calibrating</name>
    <message>
        <source>Nothing could be learned. %1: %2</source>
        <translation>Es konnte nichts gelernt werden. %1: %2</translation>
    </message>
    <message>
        <source>Its limits are up to %1. Calibrate that folder by itself.</source>
        <translation>Über seine Grenzwerte entscheidet %1. Kalibrieren Sie diesen Ordner für sich.</translation>
    </message>
    <message>
        <source>%1 has NaN or infinite pixels.</source>
        <translation>%1 hat NaN- oder unendliche Pixel.</translation>
    </message>
    <message>
        <source>Only %1 of its runs could be compared, so its limits stay as they are.</source>
        <translation>Nur %1 seiner Läufe ließen sich vergleichen, daher bleiben seine Grenzwerte unverändert.</translation>
    </message>
    <message>
        <source>%1 would still fail: %2</source>
        <translation>%1 würde dennoch scheitern: %2</translation>
    </message>
    <message>
        <source>%1 is given twice. Each run must be a render of its own.</source>
        <translation>%1 ist doppelt angegeben. Jeder Lauf muss ein eigenes Rendering sein.</translation>
    </message>
    <message>
        <source>Too few runs: it takes %1 to tell how much they vary, and there are %2.</source>
        <translation>Zu wenige Läufe: Es braucht %1, um ihre Streuung zu bestimmen, und es sind %2.</translation>
    </message>
    <message>
        <source>%1 stands out from the other runs, and was left out.</source>
        <translation>%1 weicht von den anderen Läufen ab und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Only %1 differs from the reference, so slightly that it was taken for jitter and learned from.</source>
        <translation>Nur %1 weicht von der Referenz ab, und zwar so wenig, dass es als Schwankung gilt und mitgelernt wurde.</translation>
    </message>
    <message>
        <source>Every run differs from the reference by more than noise. Is that out of date?</source>
        <translation>Jeder Lauf weicht über das Rauschen hinaus von der Referenz ab. Ist sie veraltet?</translation>
    </message>
    <message>
        <source>It is too noisy to catch much: an even change of under %1% would pass. Render it with more samples, or calibrate with more runs.</source>
        <translation>Er rauscht zu stark, um viel zu erkennen: Eine gleichmäßige Änderung unter %1 % würde bestehen. Rendern Sie ihn mit mehr Samples, oder kalibrieren Sie mit mehr Läufen.</translation>
    </message>
    <message>
        <source>the two lines around its learned limits are damaged; restore them, or delete them with those limits</source>
        <translation>die beiden Zeilen um die gelernten Grenzwerte sind beschädigt; stellen Sie sie wieder her, oder löschen Sie sie samt diesen Grenzwerten</translation>
    </message>
    <message>
        <source>It is too noisy to catch a speck. Render it with more samples, or calibrate with more runs.</source>
        <translation>Er rauscht zu stark, um einen Fleck zu erkennen. Rendern Sie ihn mit mehr Samples, oder kalibrieren Sie mit mehr Läufen.</translation>
    </message>
    <message>
        <source>The runs are all one picture, though not the reference&apos;s, so any other seed will fail. Give each run its own.</source>
        <translation>Die Läufe sind alle dasselbe Bild, aber nicht das der Referenz, daher scheitert jeder andere Seed. Geben Sie jedem Lauf einen eigenen.</translation>
    </message>
    <message>
        <source>settings of your own stand among its learned limits, or right below them, and would be lost; move them above</source>
        <translation>eigene Einstellungen stehen zwischen den gelernten Grenzwerten oder direkt darunter und gingen verloren; verschieben Sie sie nach oben</translation>
    </message>
</context>
<context>
    <name>Canvas</name>
    <message>
        <source>the window is too large for this GPU&apos;s textures</source>
        <translation>das Fenster ist zu groß für die Texturen dieser GPU</translation>
    </message>
    <message>
        <source>Absolute difference</source>
        <translation>Absolute Differenz</translation>
    </message>
    <message>
        <source>Test minus reference</source>
        <translation>Test minus Referenz</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>No such frame</source>
        <translation>Dieser Frame fehlt</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>Konnte nicht gelesen werden</translation>
    </message>
    <message>
        <source>No alpha: fully opaque</source>
        <translation>Kein Alpha: vollständig deckend</translation>
    </message>
    <message>
        <source>Compare alpha side by side or in the flip-book</source>
        <translation>Vergleichen Sie Alpha nebeneinander oder im Daumenkino</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>Nicht verglichen</translation>
    </message>
    <message>
        <source>This pair has no such map</source>
        <translation>Dieses Paar hat keine solche Karte</translation>
    </message>
    <message>
        <source>Pause to see this map</source>
        <translation>Halten Sie an, um diese Karte zu sehen</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet …</translation>
    </message>
    <message>
        <source>%1 over the test</source>
        <translation>%1 über dem Test</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>This view needs two versions</source>
        <translation>Diese Ansicht braucht zwei Versionen</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>%1 better</source>
        <translation>%1 besser</translation>
    </message>
    <message>
        <source>%1 to %2, and far values</source>
        <translation>%1 bis %2, dazu ferne Werte</translation>
    </message>
</context>
<context>
    <name>Causes</name>
    <message>
        <source>Both frames</source>
        <translation>Beide Frames</translation>
    </message>
    <message>
        <source>Both tests</source>
        <translation>Beide Tests</translation>
    </message>
    <message>
        <source>All %1 frames</source>
        <translation>Alle %1 Frames</translation>
    </message>
    <message>
        <source>All %1 tests</source>
        <translation>Alle %1 Tests</translation>
    </message>
    <message>
        <source>%1 of %2 frames</source>
        <translation>%1 von %2 Frames</translation>
    </message>
    <message>
        <source>%1 of %2 tests</source>
        <translation>%1 von %2 Tests</translation>
    </message>
    <message>
        <source>At least %1</source>
        <translation>Mindestens %1</translation>
    </message>
    <message>
        <source>%1 differ by nothing but noise.</source>
        <translation>%1 unterscheiden sich nur durch Rauschen.</translation>
    </message>
    <message>
        <source>%1 are %2.</source>
        <translation>%1 sind %2.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>changed by a cause of the kind &apos;%1&apos;</source>
        <translation>durch eine Ursache der Art „%1“ verändert</translation>
    </message>
    <message>
        <source>The rest is noise.</source>
        <translation>Der Rest ist Rauschen.</translation>
    </message>
    <message>
        <source>The test is %1.</source>
        <translation>Der Test ist %1.</translation>
    </message>
    <message>
        <source>The test differs by nothing but noise.</source>
        <translation>Der Test unterscheidet sich nur durch Rauschen.</translation>
    </message>
    <message>
        <source>It is also %1.</source>
        <translation>Außerdem ist er %1.</translation>
    </message>
    <message>
        <source>That leaves only rounding.</source>
        <translation>Danach bleiben nur Rundungsfehler.</translation>
    </message>
    <message>
        <source>That leaves only noise.</source>
        <translation>Danach bleibt nur Rauschen.</translation>
    </message>
    <message>
        <source>That explains most of the difference, but not all.</source>
        <translation>Das erklärt den größten Teil des Unterschieds, aber nicht alles.</translation>
    </message>
    <message>
        <source>The matte differs too.</source>
        <translation>Auch die Matte unterscheidet sich.</translation>
    </message>
    <message>
        <source>No simple cause explains the difference.</source>
        <translation>Keine einfache Ursache erklärt den Unterschied.</translation>
    </message>
    <message>
        <source>in the channel order %1</source>
        <translation>in der Kanalreihenfolge %1 gespeichert</translation>
    </message>
    <message>
        <source>scaled by %1</source>
        <translation>mit %1 multipliziert</translation>
    </message>
    <message>
        <source>%1 stops brighter</source>
        <translation>um %1 Blenden heller</translation>
    </message>
    <message>
        <source>%1 stops darker</source>
        <translation>um %1 Blenden dunkler</translation>
    </message>
    <message>
        <source>%1, a factor of %2</source>
        <translation>%1, also um den Faktor %2</translation>
    </message>
    <message>
        <source>one frame late</source>
        <translation>um einen Frame verspätet</translation>
    </message>
    <message>
        <source>one frame early</source>
        <translation>um einen Frame verfrüht</translation>
    </message>
    <message>
        <source>%1 frames late</source>
        <translation>um %1 Frames verspätet</translation>
    </message>
    <message>
        <source>%1 frames early</source>
        <translation>um %1 Frames verfrüht</translation>
    </message>
    <message>
        <source>%1, which is 1/%2</source>
        <translation>%1, also mit 1/%2</translation>
    </message>
    <message>
        <source>in other primaries than the reference, which is in %1 with no tag</source>
        <translation>in anderen Primärfarben als die Referenz, die ohne Kennzeichnung in %1 vorliegt</translation>
    </message>
    <message>
        <source>in the primaries of %1, with no tag</source>
        <translation>ohne Kennzeichnung in den Primärfarben von %1 gespeichert</translation>
    </message>
    <message>
        <source>sharper, as by an unsharp mask of %1% with a sigma of %2 pixels</source>
        <translation>schärfer, wie nach einer Unscharfmaskierung von %1 % mit einem Sigma von %2 Pixeln</translation>
    </message>
    <message>
        <source>softer, as if blurred with a sigma of %1 pixels</source>
        <translation>weicher, wie mit einem Sigma von %1 Pixeln weichgezeichnet</translation>
    </message>
    <message>
        <source>sharper, as if the reference were blurred with a sigma of %1 pixels</source>
        <translation>schärfer, als wäre die Referenz mit einem Sigma von %1 Pixeln weichgezeichnet</translation>
    </message>
    <message>
        <source>1 pixel</source>
        <translation>1 Pixel</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 Pixel</translation>
    </message>
    <message>
        <source>%1 to the right</source>
        <translation>%1 nach rechts</translation>
    </message>
    <message>
        <source>%1 to the left</source>
        <translation>%1 nach links</translation>
    </message>
    <message>
        <source>%1 down</source>
        <translation>%1 nach unten</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>%1 nach oben</translation>
    </message>
    <message>
        <source>moved %1 and %2</source>
        <translation>um %1 und %2 verschoben</translation>
    </message>
    <message>
        <source>moved %1</source>
        <translation>um %1 verschoben</translation>
    </message>
    <message>
        <source>sRGB-encoded once too often</source>
        <translation>einmal zu oft sRGB-kodiert</translation>
    </message>
    <message>
        <source>missing the sRGB curve</source>
        <translation>ohne die sRGB-Kurve gespeichert</translation>
    </message>
    <message>
        <source>scaled by %1, %2 and %3 in its three channels</source>
        <translation>in den drei Kanälen mit %1, %2 und %3 multipliziert</translation>
    </message>
    <message>
        <source>tinted: red × %1, green × %2, blue × %3</source>
        <translation>eingefärbt: Rot × %1, Grün × %2, Blau × %3</translation>
    </message>
    <message>
        <source>upside down</source>
        <translation>auf den Kopf gestellt</translation>
    </message>
    <message>
        <source>mirrored left to right</source>
        <translation>seitenverkehrt</translation>
    </message>
    <message>
        <source>stretched from the video range, 16–235, to the full range</source>
        <translation>vom Videobereich, 16–235, auf den vollen Bereich gedehnt</translation>
    </message>
    <message>
        <source>squeezed into the video range, 16–235</source>
        <translation>in den Videobereich, 16–235, gestaucht</translation>
    </message>
    <message>
        <source>The colours differ by no more than rounding.</source>
        <translation>Die Farben unterscheiden sich höchstens durch Rundung.</translation>
    </message>
    <message>
        <source>The matte differs, and the colours by no more than rounding.</source>
        <translation>Die Matte unterscheidet sich, die Farben höchstens durch Rundung.</translation>
    </message>
    <message>
        <source>Only the %1% that overlap could be checked.</source>
        <translation>Nur die %1 %, die sich überdecken, ließen sich prüfen.</translation>
    </message>
    <message>
        <source>%1 are %2 at one extreme, and %3 at the other.</source>
        <translation>%1 sind im einen Extrem %2 und im anderen %3.</translation>
    </message>
    <message>
        <source>Something else changed too in %1.</source>
        <translation>In %1 hat sich noch etwas anderes geändert.</translation>
    </message>
    <message>
        <source>If the file is meant so, read it with %1.</source>
        <translation>Ist die Datei so gemeint, lesen Sie sie mit %1.</translation>
    </message>
    <message>
        <source>not clamped at %1, as the reference is</source>
        <translation>anders als die Referenz nicht auf %1 begrenzt</translation>
    </message>
    <message>
        <source>clamped at %1</source>
        <translation>auf %1 begrenzt</translation>
    </message>
    <message>
        <source>off by a gamma: raised to the power of %1</source>
        <translation>durch ein Gamma verändert: mit %1 potenziert</translation>
    </message>
    <message>
        <source>read in other primaries than the reference, since only one of them is tagged as %1</source>
        <translation>in anderen Primärfarben gelesen als die Referenz, weil nur eine der Dateien als %1 gekennzeichnet ist</translation>
    </message>
</context>
<context>
    <name>Comparing</name>
    <message>
        <source>The sizes differ: %1 is %2 and %3 is %4. Render both at one size.</source>
        <translation>Die Größen unterscheiden sich: %1 hat %2, %3 hat %4. Rendern Sie beide in derselben Größe.</translation>
    </message>
    <message>
        <source>Cannot compare %1: %2.</source>
        <translation>%1 kann nicht verglichen werden: %2.</translation>
    </message>
    <message>
        <source>%1 failed on %2: %3.</source>
        <translation>%1 ist bei %2 fehlgeschlagen: %3.</translation>
    </message>
    <message>
        <source>The reference&apos;s layer &apos;%1&apos; was compared with the test&apos;s layer &apos;%2&apos;. Choose a layer if these are not the same pass.</source>
        <translation>Die Ebene „%1“ der Referenz wurde mit der Ebene „%2“ des Tests verglichen. Wählen Sie eine Ebene, falls es nicht derselbe Pass ist.</translation>
    </message>
    <message>
        <source>%1 could not be measured, so its threshold does not hold.</source>
        <translation>%1 ließ sich nicht messen, daher gilt der Grenzwert als verfehlt.</translation>
    </message>
    <message>
        <source>%1 is %2, above the limit of %3.</source>
        <translation>%1 ist %2 und liegt über dem Grenzwert %3.</translation>
    </message>
    <message>
        <source>%1 is %2, below the limit of %3.</source>
        <translation>%1 ist %2 und liegt unter dem Grenzwert %3.</translation>
    </message>
    <message>
        <source>Alpha is 0 everywhere in both files, so their stored colour was compared.</source>
        <translation>Alpha ist in beiden Dateien überall 0, daher wurde die gespeicherte Farbe verglichen.</translation>
    </message>
    <message>
        <source>In the matte, %1</source>
        <translation>In der Matte: %1</translation>
    </message>
    <message>
        <source>The warning %1 is treated as a failure.</source>
        <translation>Die Warnung %1 gilt als Fehlschlag.</translation>
    </message>
    <message>
        <source>The warning %1 is treated as an error.</source>
        <translation>Die Warnung %1 gilt als Fehler.</translation>
    </message>
    <message>
        <source>One file is HDR and the other ends at white. Compare in LDR mode to clamp both alike.</source>
        <translation>Eine Datei ist HDR, die andere endet bei Weiß. Im LDR-Modus werden beide gleich begrenzt.</translation>
    </message>
    <message>
        <source>Most of the difference is in values that are clamped away. This layer is not colour; normalise the data to score it.</source>
        <translation>Der Unterschied liegt größtenteils in Werten, die abgeschnitten werden. Diese Ebene ist keine Farbe; normalisieren Sie die Daten, um sie zu bewerten.</translation>
    </message>
    <message>
        <source>Most of the difference is in values that are clamped away: negative ones, as outside Rec.709, or ones too bright for this mode. The scores understate it.</source>
        <translation>Der Unterschied liegt größtenteils in Werten, die abgeschnitten werden: negativen, etwa außerhalb von Rec.709, oder für diesen Modus zu hellen. Die Werte unterschätzen ihn.</translation>
    </message>
    <message>
        <source>These files have no layers, so their whole pictures were compared.</source>
        <translation>Diese Dateien haben keine Ebenen, daher wurden die ganzen Bilder verglichen.</translation>
    </message>
    <message>
        <source>No layer is named as the beauty, so &apos;%1&apos; was taken. Choose a layer, or compare all.</source>
        <translation>Keine Ebene ist als Beauty benannt, daher wurde „%1“ genommen. Wählen Sie eine Ebene oder vergleichen Sie alle.</translation>
    </message>
    <message>
        <source>The test lacks layers that the reference has: %1.</source>
        <translation>Dem Test fehlen Ebenen der Referenz: %1.</translation>
    </message>
    <message>
        <source>The test has layers that the reference lacks: %1.</source>
        <translation>Der Test hat Ebenen, die der Referenz fehlen: %1.</translation>
    </message>
    <message>
        <source>The pixel aspect ratios differ: the reference&apos;s is %1 and the test&apos;s %2.</source>
        <translation>Die Pixelseitenverhältnisse unterscheiden sich: %1 in der Referenz und %2 im Test.</translation>
    </message>
    <message>
        <source>One file has pixels outside the display window that the other lacks. Only the display window was compared.</source>
        <translation>Eine Datei hat Pixel außerhalb des Anzeigefensters, die der anderen fehlen. Nur das Anzeigefenster wurde verglichen.</translation>
    </message>
    <message>
        <source>The reference and the test are the same file.</source>
        <translation>Referenz und Test sind dieselbe Datei.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 has the layer &apos;%3&apos;.</source>
        <translation>Weder %1 noch %2 hat die Ebene „%3“.</translation>
    </message>
    <message>
        <source>Alpha differs in some pixels (%1), so the matte was scored too.</source>
        <translation>Alpha unterscheidet sich in einigen Pixeln (%1), daher wurde auch die Matte bewertet.</translation>
    </message>
    <message>
        <source>The test has NaN or infinite pixels where the reference has none, the first at x %1, y %2.</source>
        <translation>Der Test hat NaN- oder unendliche Pixel, wo die Referenz keine hat, das erste bei x %1, y %2.</translation>
    </message>
    <message>
        <source>%1 has NaN or infinite pixels (%2), the first at x %3, y %4. They count as 0.</source>
        <translation>%1 hat NaN- oder unendliche Pixel (%2), das erste bei x %3, y %4. Sie zählen als 0.</translation>
    </message>
    <message>
        <source>The mask %1 is %2, but %3 is %4.</source>
        <translation>Die Maske %1 ist %2 groß, %3 aber %4.</translation>
    </message>
    <message>
        <source>Every pixel is ignored, so no change can be found.</source>
        <translation>Alle Pixel werden ignoriert, daher lässt sich keine Änderung finden.</translation>
    </message>
    <message>
        <source>The test was resized from %1 to %2, so the scores are approximate.</source>
        <translation>Der Test wurde von %1 auf %2 skaliert, daher sind die Werte Näherungen.</translation>
    </message>
    <message>
        <source>%1 is black and %2 is white</source>
        <translation>%1 ist Schwarz und %2 ist Weiß</translation>
    </message>
    <message>
        <source>%1; linear from %2 to %3</source>
        <translation>%1; linear von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 To allow that, treat unscored as pass.</source>
        <translation>%1 Um das zuzulassen, behandeln Sie unscored als pass.</translation>
    </message>
    <message>
        <source>The colour tags differ in their %1: the reference is %2 (%3) and the test is %4 (%5). Both were converted. If a tag is wrong, name that side&apos;s colour space.</source>
        <translation>Die Farbangaben unterscheiden sich (%1): Die Referenz ist %2 (%3), der Test %4 (%5). Beide wurden umgerechnet. Ist eine Angabe falsch, nennen Sie den Farbraum dieser Seite.</translation>
    </message>
    <message>
        <source>The files differ in what no score covers: %1.</source>
        <translation>Die Dateien unterscheiden sich in etwas, das kein Wert erfasst: %1.</translation>
    </message>
    <message>
        <source>Alpha is 0 over most of the picture, and hides colour that differs in some pixels (%1). --ignore-alpha compares it.</source>
        <translation>Alpha ist im größten Teil des Bildes 0 und verdeckt Farbe, die sich in einigen Pixeln (%1) unterscheidet. --ignore-alpha vergleicht sie.</translation>
    </message>
    <message>
        <source>Only one file has alpha, and it is not opaque in some pixels (%1). The other counts as opaque, so the matte was scored too.</source>
        <translation>Nur eine Datei hat Alpha, und es ist in einigen Pixeln (%1) nicht deckend. Die andere gilt als deckend, daher wurde auch die Matte bewertet.</translation>
    </message>
    <message>
        <source>Only one file has alpha (alpha-missing).</source>
        <translation>Nur eine Datei hat Alpha (alpha-missing).</translation>
    </message>
    <message>
        <source>Far values in this data layer hide a change from the scores. --normalize-data scores it.</source>
        <translation>Ferne Werte in dieser Datenebene verbergen eine Änderung vor der Bewertung. --normalize-data bewertet sie.</translation>
    </message>
    <message>
        <source>The closest reference is %1.</source>
        <translation>Die ähnlichste Referenz ist %1.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Memory for frames</source>
        <translation>Speicher für Frames</translation>
    </message>
    <message>
        <source>Frames are kept up to this much, so that stepping and playing are instant.</source>
        <translation>Bis zu dieser Menge bleiben Frames im Speicher, damit Blättern und Abspielen sofort reagieren.</translation>
    </message>
    <message>
        <source>Score new and rewritten frames as they arrive</source>
        <translation>Neue und überschriebene Frames sofort bewerten</translation>
    </message>
    <message>
        <source>Draw with OpenGL</source>
        <translation>Mit OpenGL zeichnen</translation>
    </message>
    <message>
        <source>Without a GPU, painting on the CPU can be quicker.</source>
        <translation>Ohne GPU kann das Zeichnen auf der CPU schneller sein.</translation>
    </message>
    <message>
        <source>German and Japanese are model-translated.</source>
        <translation>Deutsch und Japanisch sind von einem Modell übersetzt.</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>MIT licence. CPU instructions in use: %1.</source>
        <translation>MIT-Lizenz. Verwendeter CPU-Befehlssatz: %1.</translation>
    </message>
    <message>
        <source>Not loaded: %1</source>
        <translation>Nicht geladen: %1</translation>
    </message>
    <message>
        <source>About Flipside and its plugins</source>
        <translation>Über Flipside und seine Plugins</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>there is not enough memory; close other programs or use smaller images</source>
        <translation>der Speicher reicht nicht; schließen Sie andere Programme oder verwenden Sie kleinere Bilder</translation>
    </message>
    <message>
        <source>an unknown error occurred</source>
        <translation>ein unbekannter Fehler ist aufgetreten</translation>
    </message>
</context>
<context>
    <name>FLIP</name>
    <message>
        <source>Viewing conditions</source>
        <translation>Betrachtung</translation>
    </message>
    <message>
        <source>The distance to the monitor and its width, in metres, and its width in pixels.</source>
        <translation>Abstand zum Monitor und seine Breite in Metern sowie seine Breite in Pixeln.</translation>
    </message>
    <message>
        <source>32-inch 4K monitor</source>
        <translation>32-Zoll-4K-Monitor</translation>
    </message>
    <message>
        <source>27-inch 1440p monitor</source>
        <translation>27-Zoll-1440p-Monitor</translation>
    </message>
    <message>
        <source>24-inch 1080p monitor</source>
        <translation>24-Zoll-1080p-Monitor</translation>
    </message>
    <message>
        <source>14-inch laptop</source>
        <translation>14-Zoll-Laptop</translation>
    </message>
    <message>
        <source>65-inch 4K television</source>
        <translation>65-Zoll-4K-Fernseher</translation>
    </message>
    <message>
        <source>2K cinema</source>
        <translation>2K-Kino</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>Abstand (m)</translation>
    </message>
    <message>
        <source>Width (m)</source>
        <translation>Breite (m)</translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation>Breite (Pixel)</translation>
    </message>
    <message>
        <source>Pixels per degree</source>
        <translation>Pixel pro Grad</translation>
    </message>
    <message>
        <source>Pixels in one degree of the viewer&apos;s field. If set, it replaces the viewing conditions.</source>
        <translation>Pixel in einem Grad des Sichtfelds. Falls gesetzt, ersetzt der Wert die Betrachtungsbedingungen.</translation>
    </message>
    <message>
        <source>Tone mapper</source>
        <translation>Tone-Mapper</translation>
    </message>
    <message>
        <source>The curve through which HDR images are assumed to be shown.</source>
        <translation>Die Kurve, mit der HDR-Bilder voraussichtlich angezeigt werden.</translation>
    </message>
    <message>
        <source>Start exposure</source>
        <translation>Startbelichtung</translation>
    </message>
    <message>
        <source>The darkest exposure, in stops. The automatic one shows the reference&apos;s brightest pixel.</source>
        <translation>Die dunkelste Belichtung, in Blenden. Die automatische zeigt das hellste Pixel der Referenz.</translation>
    </message>
    <message>
        <source>Stop exposure</source>
        <translation>Endbelichtung</translation>
    </message>
    <message>
        <source>The brightest exposure, in stops. The automatic one makes the reference&apos;s median bright.</source>
        <translation>Die hellste Belichtung, in Blenden. Die automatische macht den Median der Referenz hell.</translation>
    </message>
    <message>
        <source>Exposures</source>
        <translation>Belichtungen</translation>
    </message>
    <message>
        <source>How many exposures are judged. The automatic number is about one for each stop.</source>
        <translation>Wie viele Belichtungen bewertet werden. Automatisch ist es etwa eine pro Blende.</translation>
    </message>
    <message>
        <source>How much a person notices when flipping between the two images: 0 is no difference, 1 the most.</source>
        <translation>Wie sehr der Unterschied beim Wechseln zwischen den Bildern auffällt: 0 ist kein Unterschied, 1 der größte.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Weighted first quartile</source>
        <translation>Gewichtetes 1. Quartil</translation>
    </message>
    <message>
        <source>Weighted median</source>
        <translation>Gewichteter Median</translation>
    </message>
    <message>
        <source>Weighted third quartile</source>
        <translation>Gewichtetes 3. Quartil</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Worst tile</source>
        <translation>Schlechteste Kachel</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Exposure of the error</source>
        <translation>Belichtung des Fehlers</translation>
    </message>
    <message>
        <source>Colour difference</source>
        <translation>Farbdifferenz</translation>
    </message>
    <message>
        <source>Edge difference</source>
        <translation>Kantendifferenz</translation>
    </message>
    <message>
        <source>Point difference</source>
        <translation>Punktdifferenz</translation>
    </message>
    <message>
        <source>At least half of the reference is black, so the automatic exposures reach far into the dark. Set the stop exposure to judge only what will be seen.</source>
        <translation>Mindestens die Hälfte der Referenz ist schwarz, daher reichen die automatischen Belichtungen weit ins Dunkle. Setzen Sie die Endbelichtung, um nur Sichtbares zu bewerten.</translation>
    </message>
    <message>
        <source>Y (light and dark)</source>
        <translation>Y (Hell und Dunkel)</translation>
    </message>
    <message>
        <source>Cx (red and green)</source>
        <translation>Cx (Rot und Grün)</translation>
    </message>
    <message>
        <source>Cz (blue and yellow)</source>
        <translation>Cz (Blau und Gelb)</translation>
    </message>
    <message>
        <source>Edge detector</source>
        <translation>Kantendetektor</translation>
    </message>
    <message>
        <source>Point detector</source>
        <translation>Punktdetektor</translation>
    </message>
    <message>
        <source>these viewing conditions give %1 pixels per degree; FLIP needs %2 to %3</source>
        <translation>diese Betrachtungsbedingungen ergeben %1 Pixel pro Grad; FLIP braucht %2 bis %3</translation>
    </message>
    <message>
        <source>the start exposure is above the stop exposure</source>
        <translation>die Startbelichtung liegt über der Endbelichtung</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95. Perzentil</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>99. Perzentil</translation>
    </message>
    <message>
        <source>How much the eye notices, over the whole image: 0 is no difference and 1 the most. A small flaw barely moves it.</source>
        <translation>Wie viel das Auge bemerkt, über das ganze Bild: 0 ist kein Unterschied und 1 der größte. Ein kleiner Fehler ändert es kaum.</translation>
    </message>
    <message>
        <source>A quarter of all the error is in pixels below this value.</source>
        <translation>Ein Viertel des gesamten Fehlers liegt in Pixeln unter diesem Wert.</translation>
    </message>
    <message>
        <source>Half of all the error is in pixels below this value. Far above the mean, it says that the error is in a few places.</source>
        <translation>Die Hälfte des gesamten Fehlers liegt in Pixeln unter diesem Wert. Weit über dem Mittelwert heißt das, dass der Fehler an wenigen Stellen sitzt.</translation>
    </message>
    <message>
        <source>Three quarters of all the error are in pixels below this value.</source>
        <translation>Drei Viertel des gesamten Fehlers liegen in Pixeln unter diesem Wert.</translation>
    </message>
    <message>
        <source>The best pixel.</source>
        <translation>Das beste Pixel.</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>Das schlechteste Pixel. Ein einziger Firefly genügt dafür.</translation>
    </message>
    <message>
        <source>The mean of the worst square of 32 × 32 pixels. It catches a small flaw. From 0.1, people tend to see it.</source>
        <translation>Der Mittelwert des schlechtesten Quadrats von 32 × 32 Pixeln. Er findet kleine Fehler. Ab 0,1 sieht man sie meist.</translation>
    </message>
    <message>
        <source>One pixel in twenty is worse than this.</source>
        <translation>Eines von zwanzig Pixeln ist schlechter.</translation>
    </message>
    <message>
        <source>One pixel in a hundred is worse than this.</source>
        <translation>Eines von hundert Pixeln ist schlechter.</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>the box at x %1, y %2 is outside the image, which is %3 × %4</source>
        <translation>der Rahmen bei x %1, y %2 liegt außerhalb des Bildes, das %3 × %4 groß ist</translation>
    </message>
    <message>
        <source>no version of this frame could be compared</source>
        <translation>keine Version dieses Frames ließ sich vergleichen</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 Blenden</translation>
    </message>
    <message>
        <source>no pair that was compared has the name or the number &apos;%1&apos;</source>
        <translation>kein verglichenes Paar hat den Namen oder die Nummer „%1“</translation>
    </message>
</context>
<context>
    <name>Flicker</name>
    <message>
        <source>Flicker</source>
        <translation>Flimmern</translation>
    </message>
    <message>
        <source>How much the error changes from the frame before. Shared motion and a steady bias give 0.</source>
        <translation>Wie stark sich der Fehler gegenüber dem vorigen Frame ändert. Gemeinsame Bewegung und ein gleichbleibender Versatz ergeben 0.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>The exposure, in stops, at which HDR images are tone mapped for flicker.</source>
        <translation>Die Belichtung in Blendenstufen, bei der HDR-Bilder für das Flimmern abgebildet werden.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Worst tile</source>
        <translation>Schlechteste Kachel</translation>
    </message>
    <message>
        <source>Temporal PSNR (dB)</source>
        <translation>Zeitliche PSNR (dB)</translation>
    </message>
    <message>
        <source>Change of the error</source>
        <translation>Änderung des Fehlers</translation>
    </message>
    <message>
        <source>How much the error has changed since the frame before. Motion that both sides share gives 0.</source>
        <translation>Wie stark sich der Fehler seit dem vorigen Frame geändert hat. Gemeinsame Bewegung ergibt 0.</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>Das schlechteste Pixel. Ein einziger Firefly genügt dafür.</translation>
    </message>
    <message>
        <source>The mean of the worst square of 32 × 32 pixels. It catches a pop.</source>
        <translation>Der Mittelwert des schlechtesten Quadrats von 32 × 32 Pixeln. Er findet ein Aufblitzen.</translation>
    </message>
    <message>
        <source>The change of the error in decibels. Higher is steadier.</source>
        <translation>Die Änderung des Fehlers in Dezibel. Höher ist ruhiger.</translation>
    </message>
</context>
<context>
    <name>Formula</name>
    <message>
        <source>&apos;%1&apos; was not expected</source>
        <translation>„%1“ wurde nicht erwartet</translation>
    </message>
    <message>
        <source>at character %1: %2</source>
        <translation>bei Zeichen %1: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing</source>
        <translation>„%1“ fehlt</translation>
    </message>
    <message>
        <source>the formula is nested too deeply</source>
        <translation>die Formel ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing</source>
        <translation>eine Zahl, ein Name oder eine Klammer fehlt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not known; use x, y, r, pi, e, %2</source>
        <translation>„%1“ ist unbekannt; möglich sind x, y, r, pi, e, %2</translation>
    </message>
    <message>
        <source>the formula is NaN or infinite at x = %1, y = %2</source>
        <translation>die Formel ist bei x = %1, y = %2 NaN oder unendlich</translation>
    </message>
</context>
<context>
    <name>Kernel</name>
    <message>
        <source>Separable: one horizontal and one vertical pass make it</source>
        <translation>Separierbar: Ein horizontaler und ein vertikaler Durchgang genügen</translation>
    </message>
    <message>
        <source>Rank %1; 1 term holds %2%</source>
        <translation>Rang %1; 1 Term enthält %2 %</translation>
    </message>
    <message>
        <source>Rank %1; %2 terms hold %3%</source>
        <translation>Rang %1; %2 Terme enthalten %3 %</translation>
    </message>
    <message>
        <source>%1 taps against %2 for the 2D filter. The largest error is %3, and the relative error %4%.</source>
        <translation>%1 Taps gegenüber %2 beim 2D-Filter. Der größte Fehler ist %3, der relative Fehler %4 %.</translation>
    </message>
    <message>
        <source>Rank %1 is closest to the clean kernel; further terms only add noise.</source>
        <translation>Rang %1 kommt dem sauberen Kernel am nächsten; weitere Terme fügen nur Rauschen hinzu.</translation>
    </message>
    <message>
        <source>line %1: the brackets do not match</source>
        <translation>Zeile %1: Die Klammern passen nicht zusammen</translation>
    </message>
    <message>
        <source>it is %1×%2 pixels, and a kernel&apos;s limit is %3 each way; give a size to shrink it to</source>
        <translation>das Bild hat %1×%2 Pixel, ein Kernel höchstens %3 pro Seite; geben Sie eine Größe zum Verkleinern an</translation>
    </message>
    <message>
        <source>it has NaN or infinite pixels</source>
        <translation>das Bild hat NaN- oder unendliche Pixel</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>die Zelle ist leer</translation>
    </message>
    <message>
        <source>the print leaves numbers out; print the whole array</source>
        <translation>die Ausgabe lässt Zahlen aus; geben Sie das ganze Array aus</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is NaN or infinite; every weight must be a finite number</source>
        <translation>„%1“ ist NaN oder unendlich; jedes Gewicht muss eine endliche Zahl sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>there are no numbers</source>
        <translation>es gibt keine Zahlen</translation>
    </message>
    <message>
        <source>it has %1 rows of %2 numbers, and the limit is %3 each way</source>
        <translation>es sind %1 Zeilen mit je %2 Zahlen, erlaubt sind %3 pro Seite</translation>
    </message>
    <message>
        <source>this row has %1 numbers, but the first has %2</source>
        <translation>diese Zeile hat %1 Zahlen, die erste aber %2</translation>
    </message>
    <message>
        <source>its terms are not all of one size</source>
        <translation>die Terme sind nicht alle gleich groß</translation>
    </message>
    <message>
        <source>the kernel has no numbers</source>
        <translation>der Kernel hat keine Zahlen</translation>
    </message>
    <message>
        <source>the kernel is %1×%2; the limit is %3×%3</source>
        <translation>der Kernel hat %1×%2; erlaubt sind %3×%3</translation>
    </message>
    <message>
        <source>the weight in row %1, column %2 is NaN or infinite</source>
        <translation>das Gewicht in Zeile %1, Spalte %2 ist NaN oder unendlich</translation>
    </message>
    <message>
        <source>every weight is zero, so there is nothing to separate</source>
        <translation>alle Gewichte sind null, es gibt also nichts zu separieren</translation>
    </message>
    <message>
        <source>This is a single row. If it is meant to be %1×%1, put each row on a line of its own.</source>
        <translation>Dies ist eine einzelne Zeile. Falls %1×%1 gemeint ist, schreiben Sie jede Zeile einzeln.</translation>
    </message>
    <message>
        <source>the NumPy file is damaged or cut short</source>
        <translation>die NumPy-Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>an axis of the array has %1 numbers; the limit is %2</source>
        <translation>eine Achse des Arrays hat %1 Zahlen; die Grenze ist %2</translation>
    </message>
    <message>
        <source>the array does not hold plain real numbers</source>
        <translation>das Array enthält keine einfachen reellen Zahlen</translation>
    </message>
    <message>
        <source>the array has the shape (%1), and a kernel has two axes</source>
        <translation>das Array hat die Form (%1), ein Kernel aber zwei Achsen</translation>
    </message>
    <message>
        <source>SVD</source>
        <translation>SVD</translation>
    </message>
    <message>
        <source>Non-negative</source>
        <translation>Nichtnegativ</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>Gerichtet</translation>
    </message>
    <message>
        <source>Plain 2D</source>
        <translation>Volles 2D</translation>
    </message>
    <message>
        <source>%1, 1 term</source>
        <translation>%1, 1 Term</translation>
    </message>
    <message>
        <source>%1, 1 pass</source>
        <translation>%1, 1 Durchgang</translation>
    </message>
    <message>
        <source>%1, %2 terms</source>
        <translation>%1, %2 Terme</translation>
    </message>
    <message>
        <source>%1, %2 passes</source>
        <translation>%1, %2 Durchgänge</translation>
    </message>
    <message>
        <source>Rank %1; one pass along %2°</source>
        <translation>Rang %1; ein Durchgang entlang %2°</translation>
    </message>
    <message>
        <source>Rank %1; two passes, along %2° and %3°</source>
        <translation>Rang %1; zwei Durchgänge, entlang %2° und %3°</translation>
    </message>
    <message>
        <source>Rank %1; the whole kernel in one pass</source>
        <translation>Rang %1; der ganze Kernel in einem Durchgang</translation>
    </message>
    <message>
        <source>Rank %1; 1 term that cannot ring</source>
        <translation>Rang %1; 1 Term ohne Überschwingen</translation>
    </message>
    <message>
        <source>Rank %1; %2 terms that cannot ring</source>
        <translation>Rang %1; %2 Terme ohne Überschwingen</translation>
    </message>
    <message>
        <source>Fetches in the export: %1.</source>
        <translation>Texturzugriffe im Export: %1.</translation>
    </message>
    <message>
        <source>The approximation goes negative, down to %1, so it will ring around bright lights. A non-negative fit cannot.</source>
        <translation>Die Näherung wird negativ, bis %1, und schwingt daher um helle Lichter über. Eine nichtnegative Anpassung tut das nie.</translation>
    </message>
    <message>
        <source>It is nearly rank 1 along axes turned %1° clockwise, so a directional fit needs only two passes.</source>
        <translation>Entlang um %1° im Uhrzeigersinn gedrehter Achsen hat er fast Rang 1; eine gerichtete Anpassung braucht also nur zwei Durchgänge.</translation>
    </message>
    <message>
        <source>It is nearly rank 1 along axes turned %1° anticlockwise, so a directional fit needs only two passes.</source>
        <translation>Entlang um %1° gegen den Uhrzeigersinn gedrehter Achsen hat er fast Rang 1; eine gerichtete Anpassung braucht also nur zwei Durchgänge.</translation>
    </message>
    <message>
        <source>the kernel has negative weights, down to %1 in row %2, column %3, and terms without any cannot add up to those</source>
        <translation>der Kernel hat negative Gewichte, bis %1 in Zeile %2, Spalte %3, und Terme ohne solche können sie nicht ergeben</translation>
    </message>
    <message>
        <source>a non-negative fit has from 1 to %1 terms</source>
        <translation>eine nichtnegative Anpassung hat 1 bis %1 Terme</translation>
    </message>
</context>
<context>
    <name>KernelCharts</name>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Error against the clean kernel (%)</source>
        <translation>Fehler zum sauberen Kernel (%)</translation>
    </message>
    <message>
        <source>Singular value</source>
        <translation>Singulärwert</translation>
    </message>
    <message>
        <source>Cumulative share (%)</source>
        <translation>Kumulierter Anteil (%)</translation>
    </message>
    <message>
        <source>Along %1°</source>
        <translation>Entlang %1°</translation>
    </message>
</context>
<context>
    <name>Lists</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>the unnamed layer</source>
        <translation>die unbenannte Ebene</translation>
    </message>
</context>
<context>
    <name>MSE</name>
    <message>
        <source>The mean squared difference of the pixel values: 0 is no difference. It knows nothing of the eye.</source>
        <translation>Die mittlere quadrierte Differenz der Pixelwerte: 0 ist kein Unterschied. Das Auge spielt dabei keine Rolle.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Root mean square</source>
        <translation>Quadratisches Mittel</translation>
    </message>
    <message>
        <source>PSNR (dB)</source>
        <translation>PSNR (dB)</translation>
    </message>
    <message>
        <source>Mean absolute error</source>
        <translation>Mittlerer absoluter Fehler</translation>
    </message>
    <message>
        <source>Relative MSE</source>
        <translation>Relativer MSE</translation>
    </message>
    <message>
        <source>Squared error</source>
        <translation>Quadrierter Fehler</translation>
    </message>
    <message>
        <source>Trimmed relative MSE</source>
        <translation>Getrimmter relativer MSE</translation>
    </message>
    <message>
        <source>The mean of the squared differences. In HDR, the highlights outweigh all else.</source>
        <translation>Der Mittelwert der quadrierten Differenzen. Bei HDR überwiegen die Lichter alles andere.</translation>
    </message>
    <message>
        <source>The best pixel.</source>
        <translation>Das beste Pixel.</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>Das schlechteste Pixel. Ein einziger Firefly genügt dafür.</translation>
    </message>
    <message>
        <source>The square root of the mean: a typical difference, in the image&apos;s own units.</source>
        <translation>Die Wurzel des Mittelwerts: eine typische Differenz, in den Einheiten des Bildes.</translation>
    </message>
    <message>
        <source>The mean in decibels. Higher is closer, and 3 dB more is half the error.</source>
        <translation>Der Mittelwert in Dezibel. Höher ist näher, und 3 dB mehr sind der halbe Fehler.</translation>
    </message>
    <message>
        <source>The mean of the differences without their signs. Fireflies count less than in the squares.</source>
        <translation>Der Mittelwert der Differenzen ohne Vorzeichen. Fireflies zählen weniger als in den Quadraten.</translation>
    </message>
    <message>
        <source>Squared differences divided by the reference&apos;s square, so that shadows count as much as highlights.</source>
        <translation>Quadrierte Differenzen, geteilt durch das Quadrat der Referenz, damit Schatten so viel zählen wie Lichter.</translation>
    </message>
    <message>
        <source>The mean difference as a part of both sides&apos; sum, from 0 to 1.</source>
        <translation>Die mittlere Differenz als Anteil der Summe beider Seiten, von 0 bis 1.</translation>
    </message>
    <message>
        <source>The mean difference as a part of the reference.</source>
        <translation>Die mittlere Differenz als Anteil der Referenz.</translation>
    </message>
    <message>
        <source>The relative MSE without its highest 0.1%, which are mostly fireflies.</source>
        <translation>Der relative MSE ohne seine höchsten 0,1 %, die meist Fireflies sind.</translation>
    </message>
</context>
<context>
    <name>Merging</name>
    <message>
        <source>Cannot merge %1 with %2: %3.</source>
        <translation>%1 lässt sich nicht mit %2 zusammenführen: %3.</translation>
    </message>
    <message>
        <source>their settings differ in %1</source>
        <translation>ihre Einstellungen unterscheiden sich in %1</translation>
    </message>
    <message>
        <source>one is of %1 shards and the other of %2</source>
        <translation>der eine gehört zu %1 Teilen, der andere zu %2</translation>
    </message>
    <message>
        <source>they were run on different sets of files</source>
        <translation>sie liefen mit unterschiedlichen Dateien</translation>
    </message>
    <message>
        <source>both are shard %1</source>
        <translation>beide sind Teil %1</translation>
    </message>
    <message>
        <source>Cannot merge: missing shard %1.</source>
        <translation>Zusammenführen nicht möglich: Teil %1 fehlt.</translation>
    </message>
    <message>
        <source>Cannot merge: %1 has lost files of the pair %2. Run that shard again.</source>
        <translation>Zusammenführen nicht möglich: In %1 fehlen Dateien des Paars %2. Führen Sie diesen Teil erneut aus.</translation>
    </message>
    <message>
        <source>they were scored with different OpenColorIO configs or LUTs</source>
        <translation>sie wurden mit verschiedenen OpenColorIO-Konfigurationen oder LUTs bewertet</translation>
    </message>
</context>
<context>
    <name>Metric</name>
    <message>
        <source>two images are needed</source>
        <translation>es werden zwei Bilder benötigt</translation>
    </message>
    <message>
        <source>the images differ in size</source>
        <translation>die Bilder sind unterschiedlich groß</translation>
    </message>
    <message>
        <source>the plugin&apos;s map &apos;%1&apos; is undeclared or not of the images&apos; size</source>
        <translation>die Karte „%1“ des Plugins ist nicht deklariert oder hat nicht die Größe der Bilder</translation>
    </message>
    <message>
        <source>OpenGL was asked for, but no device was given</source>
        <translation>OpenGL wurde verlangt, aber kein Gerät übergeben</translation>
    </message>
</context>
<context>
    <name>Omissions</name>
    <message>
        <source>Layers not compared: %1.</source>
        <translation>Nicht verglichene Ebenen: %1.</translation>
    </message>
    <message>
        <source>--all-layers includes them.</source>
        <translation>--all-layers schließt sie ein.</translation>
    </message>
    <message>
        <source>Alpha was not compared, as asked.</source>
        <translation>Alpha wurde wie gewünscht nicht verglichen.</translation>
    </message>
    <message>
        <source>The frames or pages of a file after its first were not compared.</source>
        <translation>Bilder oder Seiten einer Datei nach der ersten wurden nicht verglichen.</translation>
    </message>
    <message>
        <source>Overscan outside the display window was not compared.</source>
        <translation>Overscan außerhalb des Anzeigefensters wurde nicht verglichen.</translation>
    </message>
    <message>
        <source>The scores are through the view %1, and leave out what it clips.</source>
        <translation>Die Werte gelten durch den View %1 und lassen aus, was er abschneidet.</translation>
    </message>
    <message>
        <source>Tests of another size were resized to match, so their scores are approximate.</source>
        <translation>Tests anderer Größe wurden skaliert, daher sind ihre Werte Näherungen.</translation>
    </message>
    <message>
        <source>Colour that differs under an alpha of 0 was not compared.</source>
        <translation>Farbe, die sich unter einem Alpha von 0 unterscheidet, wurde nicht verglichen.</translation>
    </message>
    <message>
        <source>--ignore-alpha compares it.</source>
        <translation>--ignore-alpha vergleicht sie.</translation>
    </message>
    <message numerus="yes">
        <source>%n file was skipped, as a stray, a by-product or a kind that is not read: %1.|%n files were skipped, as strays, by-products or kinds that are not read: %1.</source>
        <translation>
            <numerusform>%n Datei wurde übersprungen, als Einzelstück, Nebenprodukt oder nicht gelesene Art: %1.</numerusform>
            <numerusform>%n Dateien wurden übersprungen, als Einzelstücke, Nebenprodukte oder nicht gelesene Arten: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixel is ignored.|%n pixels are ignored.</source>
        <translation>
            <numerusform>%n Pixel wird ignoriert.</numerusform>
            <numerusform>%n Pixel werden ignoriert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair has an ignored area.|%n pairs have ignored areas.</source>
        <translation>
            <numerusform>%n Paar hat einen ignorierten Bereich.</numerusform>
            <numerusform>%n Paare haben ignorierte Bereiche.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>OpenGL</name>
    <message>
        <source>the GPU is out of memory</source>
        <translation>der Speicher der GPU reicht nicht</translation>
    </message>
    <message>
        <source>OpenGL is not available, because libEGL could not be loaded; install libegl1 or use the CPU back end</source>
        <translation>OpenGL ist nicht verfügbar, weil libEGL nicht geladen werden konnte; installieren Sie libegl1 oder rechnen Sie auf der CPU</translation>
    </message>
    <message>
        <source>no OpenGL 3.3 context could be made through EGL; install a GPU driver or Mesa, or use the CPU back end</source>
        <translation>über EGL ließ sich kein OpenGL-3.3-Kontext erzeugen; installieren Sie einen GPU-Treiber oder Mesa oder rechnen Sie auf der CPU</translation>
    </message>
    <message>
        <source>OpenGL reported error %1</source>
        <translation>OpenGL meldet den Fehler %1</translation>
    </message>
    <message>
        <source>a shader did not compile: %1</source>
        <translation>ein Shader ließ sich nicht übersetzen: %1</translation>
    </message>
    <message>
        <source>this driver cannot render to float textures</source>
        <translation>dieser Treiber kann nicht in Gleitkommatexturen rendern</translation>
    </message>
    <message>
        <source>the filter is too wide for this GPU&apos;s textures; use the CPU back end</source>
        <translation>der Filter ist zu breit für die Texturen dieser GPU; rechnen Sie auf der CPU</translation>
    </message>
    <message>
        <source>the GPU has no usable driver: %1</source>
        <translation>die GPU hat keinen brauchbaren Treiber: %1</translation>
    </message>
    <message>
        <source>%1 is a software renderer</source>
        <translation>%1 ist ein Software-Renderer</translation>
    </message>
    <message>
        <source>%1 failed its trial: %2</source>
        <translation>%1 hat die Probe nicht bestanden: %2</translation>
    </message>
    <message>
        <source>%1 differed from the CPU by %2</source>
        <translation>%1 wich um %2 von der CPU ab</translation>
    </message>
    <message>
        <source>%1 was slower than the CPU, at %2 ms against %3 ms</source>
        <translation>%1 war mit %2 ms gegenüber %3 ms langsamer als die CPU</translation>
    </message>
    <message>
        <source>OpenGL failed: %1</source>
        <translation>OpenGL ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>this machine has no GPU</source>
        <translation>dieser Rechner hat keine GPU</translation>
    </message>
    <message>
        <source>starting %1 would take longer than it saves on so few pairs</source>
        <translation>%1 zu starten dauert länger, als es bei so wenigen Paaren spart</translation>
    </message>
    <message>
        <source>this metric has no OpenGL path</source>
        <translation>diese Metrik hat keinen OpenGL-Pfad</translation>
    </message>
    <message>
        <source>the GPU was reset</source>
        <translation>die GPU wurde zurückgesetzt</translation>
    </message>
    <message>
        <source>the GPU dropped some of its work, as it may after a reset</source>
        <translation>die GPU hat einen Teil ihrer Arbeit verworfen, wie es nach einem Reset vorkommt</translation>
    </message>
    <message>
        <source>there is no working GPU &apos;%1&apos;; &apos;flipside-cli gpu&apos; lists them</source>
        <translation>es gibt keine funktionierende GPU „%1“; &apos;flipside-cli gpu&apos; listet sie auf</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>Range</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>Automatic is HDR if either file stores floats.</source>
        <translation>Automatisch heißt HDR, wenn eine der Dateien Gleitkommazahlen speichert.</translation>
    </message>
    <message>
        <source>Compute with</source>
        <translation>Rechnen mit</translation>
    </message>
    <message>
        <source>Automatic is OpenGL on a GPU that has proved right and faster, and the CPU otherwise.</source>
        <translation>Automatisch ist OpenGL auf einer GPU, die sich als korrekt und schneller erwiesen hat, sonst die CPU.</translation>
    </message>
    <message>
        <source>Lock exposures</source>
        <translation>Belichtungen festhalten</translation>
    </message>
    <message>
        <source>Judge every frame over one exposure range, so that a firefly in one reference does not shift its score.</source>
        <translation>Alle Frames mit demselben Belichtungsbereich bewerten, damit ein Firefly in einer Referenz deren Wert nicht verschiebt.</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Gilt als</translation>
    </message>
    <message>
        <source>Ignored region</source>
        <translation>Ignorierter Bereich</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Alle Ebenen</translation>
    </message>
    <message>
        <source>Give each layer and each stereo view a row of its own.</source>
        <translation>Jede Ebene und jede Stereoansicht erhält eine eigene Zeile.</translation>
    </message>
    <message>
        <source>Normalise data layers</source>
        <translation>Datenebenen normalisieren</translation>
    </message>
    <message>
        <source>Map depth, normals and the like to the range from black to white. All layers implies this.</source>
        <translation>Bildet Tiefe, Normalen und Ähnliches auf den Bereich von Schwarz bis Weiß ab. „Alle Ebenen“ schließt dies ein.</translation>
    </message>
    <message>
        <source>Ignore alpha</source>
        <translation>Alpha ignorieren</translation>
    </message>
    <message>
        <source>Take RGB as stored, instead of over black.</source>
        <translation>RGB wie gespeichert nehmen statt über Schwarz.</translation>
    </message>
    <message>
        <source>Ignore colour tags</source>
        <translation>Farbangaben ignorieren</translation>
    </message>
    <message>
        <source>Take the stored values, whatever the profile or chromaticities say.</source>
        <translation>Die gespeicherten Werte nehmen, unabhängig von Profil oder Farbwertanteilen.</translation>
    </message>
    <message>
        <source>Untagged files</source>
        <translation>Dateien ohne Angabe</translation>
    </message>
    <message>
        <source>Automatic is sRGB for integers, and linear Rec.709 for floats.</source>
        <translation>Automatisch ist sRGB für Ganzzahlen und lineares Rec.709 für Gleitkommazahlen.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>OpenColorIO config</source>
        <translation>OpenColorIO-Konfiguration</translation>
    </message>
    <message>
        <source>Scored through</source>
        <translation>Bewertet durch</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Look</translation>
    </message>
    <message>
        <source>Resize the test to match</source>
        <translation>Test passend skalieren</translation>
    </message>
    <message>
        <source>For a test of the same shape, such as one at half the resolution.</source>
        <translation>Für einen Test gleicher Form, etwa in halber Auflösung.</translation>
    </message>
    <message>
        <source>Align sequence starts</source>
        <translation>Sequenzanfänge ausrichten</translation>
    </message>
    <message>
        <source>Pair sequences that begin at different frame numbers.</source>
        <translation>Sequenzen zuordnen, die mit verschiedenen Frame-Nummern beginnen.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Anything but Automatic overrides the file&apos;s tag.</source>
        <translation>Alles außer „Automatisch“ hat Vorrang vor der Kennzeichnung der Datei.</translation>
    </message>
    <message>
        <source>Other references</source>
        <translation>Weitere Referenzen</translation>
    </message>
</context>
<context>
    <name>Pairing</name>
    <message>
        <source>%1 is not paired because the match is ambiguous between %2. Rename or remove one of them.</source>
        <translation>%1 hat keinen Partner, weil die Zuordnung zwischen %2 mehrdeutig ist. Benennen Sie eine der Dateien um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>%1 has no test image with its name or frame number.</source>
        <translation>Zu %1 gibt es kein Testbild mit demselben Namen oder derselben Frame-Nummer.</translation>
    </message>
    <message>
        <source>%1 has no reference with its name or frame number.</source>
        <translation>Zu %1 gibt es keine Referenz mit demselben Namen oder derselben Frame-Nummer.</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>diese Datei oder diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>No pair was found: there is no image in %1.</source>
        <translation>Kein Paar gefunden: In %1 gibt es kein Bild.</translation>
    </message>
    <message>
        <source>The layer &apos;%1&apos; of %2 is not in %3.</source>
        <translation>Die Ebene „%1“ aus %2 ist nicht in %3.</translation>
    </message>
    <message>
        <source>No pair was found. These files have no partner, or are of a kind that is not read: %1.</source>
        <translation>Kein Paar gefunden. Diese Dateien haben keinen Partner oder sind von einer Art, die nicht gelesen wird: %1.</translation>
    </message>
    <message>
        <source>Paired by the part that their names share: %1 with %2 (%3 in all).</source>
        <translation>Nach dem gemeinsamen Teil der Namen gepaart: %1 mit %2 (insgesamt %3).</translation>
    </message>
    <message>
        <source>Paired by frame number, not by name: %1 with %2 (%3 in all).</source>
        <translation>Nach Bildnummer statt nach Name gepaart: %1 mit %2 (insgesamt %3).</translation>
    </message>
    <message>
        <source>Every file is compared against the first, %1. To compare two sequences, name their folders or quote the patterns: %2</source>
        <translation>Jede Datei wird mit der ersten verglichen, %1. Um zwei Sequenzen zu vergleichen, nennen Sie ihre Ordner oder setzen Sie die Muster in Anführungszeichen: %2</translation>
    </message>
    <message>
        <source>%1 So every test is new.</source>
        <translation>%1 Daher ist jeder Test neu.</translation>
    </message>
    <message>
        <source>There is no test image in %1.</source>
        <translation>In %1 ist kein Testbild.</translation>
    </message>
</context>
<context>
    <name>Parameters</name>
    <message>
        <source>&apos;%1&apos; is not one of: %2</source>
        <translation>„%1“ ist keiner dieser Werte: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number from %2 to %3</source>
        <translation>„%1“ ist keine Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 numbers are needed</source>
        <translation>es werden %1 Zahlen benötigt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>„%1“ ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>there is no parameter &apos;%1&apos;; the parameters are: %2</source>
        <translation>es gibt keinen Parameter „%1“; vorhanden sind: %2</translation>
    </message>
</context>
<context>
    <name>Pixels</name>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>How many pixels differ by more than a tolerance, for output that should be exact.</source>
        <translation>Wie viele Pixel um mehr als eine Toleranz abweichen, für Ausgaben, die exakt sein sollen.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The largest difference that is no change; 0.004 allows one level of 8 bits</source>
        <translation>Die größte Differenz, die keine Änderung ist; 0.004 erlaubt eine Stufe bei 8 Bit</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Share changed</source>
        <translation>Geänderter Anteil</translation>
    </message>
    <message>
        <source>Largest difference</source>
        <translation>Größte Differenz</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Largest change of a patch</source>
        <translation>Größte Änderung eines Flecks</translation>
    </message>
    <message>
        <source>How many pixels differ by more than the tolerance.</source>
        <translation>Wie viele Pixel um mehr als die Toleranz abweichen.</translation>
    </message>
    <message>
        <source>The part of all pixels that differ by more than the tolerance, from 0 to 1.</source>
        <translation>Der Anteil der Pixel, die um mehr als die Toleranz abweichen, von 0 bis 1.</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>Das schlechteste Pixel. Ein einziger Firefly genügt dafür.</translation>
    </message>
    <message>
        <source>The largest relative change that a whole square of 3 × 3 pixels shares. A single firefly does not move it.</source>
        <translation>Die größte relative Änderung, die ein ganzes Quadrat von 3 × 3 Pixeln teilt. Ein einzelner Firefly ändert sie nicht.</translation>
    </message>
</context>
<context>
    <name>Plugins</name>
    <message>
        <source>the best and worst values of its map &apos;%1&apos; are equal</source>
        <translation>bester und schlechtester Wert der Karte „%1“ sind gleich</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; must consist of lower-case letters, digits and underscores</source>
        <translation>der Name „%1“ darf nur Kleinbuchstaben, Ziffern und Unterstriche enthalten</translation>
    </message>
    <message>
        <source>it declares no value</source>
        <translation>es deklariert keinen Wert</translation>
    </message>
    <message>
        <source>it was built for the interface %1, but this version needs %2</source>
        <translation>es wurde für die Schnittstelle %1 gebaut, diese Version braucht aber %2</translation>
    </message>
    <message>
        <source>its class lacks Q_INTERFACES(flipside::Metric)</source>
        <translation>seiner Klasse fehlt Q_INTERFACES(flipside::Metric)</translation>
    </message>
    <message>
        <source>the metric &apos;%1&apos; is already loaded from %2</source>
        <translation>die Metrik „%1“ ist bereits aus %2 geladen</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>Box</source>
        <translation>Box</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Disc</source>
        <translation>Kreisscheibe</translation>
    </message>
    <message>
        <source>Radius squared</source>
        <translation>Radius zum Quadrat</translation>
    </message>
    <message>
        <source>Hexagon</source>
        <translation>Sechseck</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>Difference of Gaussians</source>
        <translation>Gauß-Differenz</translation>
    </message>
    <message>
        <source>Inner falloff</source>
        <translation>Innerer Abfall</translation>
    </message>
    <message>
        <source>Rotated anisotropic Gaussian</source>
        <translation>Gedrehter anisotroper Gauß</translation>
    </message>
    <message>
        <source>Elongation</source>
        <translation>Streckung</translation>
    </message>
    <message>
        <source>Skewed box</source>
        <translation>Gescherte Box</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>Scherung</translation>
    </message>
    <message>
        <source>Motion line</source>
        <translation>Bewegungslinie</translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation>Breite (Pixel)</translation>
    </message>
    <message>
        <source>Sobel</source>
        <translation>Sobel</translation>
    </message>
    <message>
        <source>Laplacian</source>
        <translation>Laplace</translation>
    </message>
    <message>
        <source>Diagonal weight</source>
        <translation>Diagonalgewicht</translation>
    </message>
    <message>
        <source>Sharpen</source>
        <translation>Schärfen</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>Abfall</translation>
    </message>
</context>
<context>
    <name>Reading</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>the file ends too early; it is cut short or still being written</source>
        <translation>die Datei endet zu früh; sie ist abgeschnitten oder wird noch geschrieben</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>die Datei ist beschädigt (%1)</translation>
    </message>
    <message>
        <source>its header is not valid</source>
        <translation>ihr Header ist ungültig</translation>
    </message>
    <message>
        <source>its pixel data is not valid</source>
        <translation>ihre Pixeldaten sind ungültig</translation>
    </message>
    <message>
        <source>its ICC profile is damaged or does not suit its channels</source>
        <translation>ihr ICC-Profil ist beschädigt oder passt nicht zu ihren Kanälen</translation>
    </message>
    <message>
        <source>its chromaticities describe no colour space</source>
        <translation>ihre Farbwertanteile beschreiben keinen Farbraum</translation>
    </message>
    <message>
        <source>ICC profile &apos;%1&apos;</source>
        <translation>ICC-Profil „%1“</translation>
    </message>
    <message>
        <source>Flipside cannot convert %1</source>
        <translation>Flipside kann %1 nicht umrechnen</translation>
    </message>
    <message>
        <source>it has no channels</source>
        <translation>die Datei hat keine Kanäle</translation>
    </message>
    <message>
        <source>it has no layer &apos;%1&apos;; its layers are %2</source>
        <translation>die Datei hat keine Ebene „%1“; vorhanden sind %2</translation>
    </message>
    <message>
        <source>it is a CMYK image; save it as RGB</source>
        <translation>es ist ein CMYK-Bild; speichern Sie es als RGB</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>diese Datei gibt es nicht</translation>
    </message>
    <message>
        <source>it is too large</source>
        <translation>die Datei ist zu groß</translation>
    </message>
    <message>
        <source>a checksum is wrong</source>
        <translation>eine Prüfsumme stimmt nicht</translation>
    </message>
    <message>
        <source>it holds too little data for its size</source>
        <translation>sie enthält zu wenige Daten für ihre Größe</translation>
    </message>
    <message>
        <source>its header gives a size of %1×%2, and the limit is 65,536 pixels on a side and 268 million in all</source>
        <translation>ihr Header nennt die Größe %1×%2; erlaubt sind 65.536 Pixel pro Seite und 268 Millionen insgesamt</translation>
    </message>
    <message>
        <source>it is a Git LFS pointer, not the image; run &apos;git lfs pull&apos;</source>
        <translation>es ist ein Git-LFS-Zeiger, nicht das Bild; führen Sie „git lfs pull“ aus</translation>
    </message>
    <message>
        <source>it is a link to a file that does not exist</source>
        <translation>es ist ein Link auf eine Datei, die es nicht gibt</translation>
    </message>
    <message>
        <source>the file is empty; it may still be being written</source>
        <translation>die Datei ist leer; vielleicht wird sie noch geschrieben</translation>
    </message>
    <message>
        <source>this kind of TIFF is not supported; save it as grey or RGB with 8, 16 or 32 bits</source>
        <translation>diese Art von TIFF wird nicht unterstützt; speichern Sie Graustufen oder RGB mit 8, 16 oder 32 Bit</translation>
    </message>
    <message>
        <source>it is an animation; save each frame as a file</source>
        <translation>es ist eine Animation; speichern Sie jeden Frame als eigene Datei</translation>
    </message>
    <message>
        <source>its name is not valid UTF-8; rename it</source>
        <translation>der Name ist kein gültiges UTF-8; bitte umbenennen</translation>
    </message>
    <message>
        <source>luminance/chroma beyond the first part is not supported; save it as RGB</source>
        <translation>Luminanz/Chroma außerhalb des ersten Teils wird nicht unterstützt; speichern Sie das Bild als RGB</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>sie hat sich während des Lesens geändert</translation>
    </message>
    <message>
        <source>the OpenColorIO config %1 cannot be used: %2</source>
        <translation>die OpenColorIO-Konfiguration %1 ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>there is no colour space &apos;%1&apos;; use one of %2, another Color Interop id, or a name from an OpenColorIO config</source>
        <translation>es gibt keinen Farbraum „%1“; verwenden Sie einen von %2, eine andere Color-Interop-ID oder einen Namen aus einer OpenColorIO-Konfiguration</translation>
    </message>
    <message>
        <source>there is no colour space &apos;%1&apos;; the spaces are %2</source>
        <translation>es gibt keinen Farbraum „%1“; die Farbräume sind %2</translation>
    </message>
    <message>
        <source>%1 with white at %2</source>
        <translation>%1 mit Weiß bei %2</translation>
    </message>
    <message>
        <source>primaries at %1</source>
        <translation>Primärfarben bei %1</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>linear %1</source>
        <translation>lineares %1</translation>
    </message>
    <message>
        <source>%1 with gamma %2</source>
        <translation>%1 mit Gamma %2</translation>
    </message>
    <message>
        <source>%1 with the %2 curve</source>
        <translation>%1 mit der %2-Kurve</translation>
    </message>
    <message>
        <source>primaries</source>
        <translation>Primärfarben</translation>
    </message>
    <message>
        <source>white</source>
        <translation>Weißpunkt</translation>
    </message>
    <message>
        <source>curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>method %1</source>
        <translation>Verfahren %1</translation>
    </message>
    <message>
        <source>there is no such file, and no image matches it as a pattern</source>
        <translation>die Datei gibt es nicht, und kein Bild passt dazu als Muster</translation>
    </message>
    <message>
        <source>it is in the %1 format, which Flipside does not read; save its pictures as EXR or PNG</source>
        <translation>sie hat das Format %1, das Flipside nicht liest; speichern Sie ihre Bilder als EXR oder PNG</translation>
    </message>
    <message>
        <source>it is Apple&apos;s variant of PNG (CgBI), which Flipside does not read; save it as a standard PNG</source>
        <translation>sie ist Apples PNG-Variante (CgBI), die Flipside nicht liest; speichern Sie sie als normales PNG</translation>
    </message>
    <message>
        <source>it is not an image of any format that Flipside knows</source>
        <translation>sie ist kein Bild in einem Format, das Flipside kennt</translation>
    </message>
    <message>
        <source>your choice for untagged files</source>
        <translation>Ihre Wahl für Dateien ohne Angabe</translation>
    </message>
    <message>
        <source>assumed, with no tag</source>
        <translation>angenommen, ohne Angabe</translation>
    </message>
    <message>
        <source>your choice for this side</source>
        <translation>Ihre Wahl für diese Seite</translation>
    </message>
    <message>
        <source>from the file&apos;s %1</source>
        <translation>aus der Datei: %1</translation>
    </message>
    <message>
        <source>ICC profile</source>
        <translation>ICC-Profil</translation>
    </message>
    <message>
        <source>it has several frames or pages, and only the first was compared</source>
        <translation>sie hat mehrere Bilder oder Seiten, und nur die erste wurde verglichen</translation>
    </message>
    <message>
        <source>the OpenColorIO config has neither the role aces_interchange nor a space called lin_rec709, so its colours cannot be placed; add one of them</source>
        <translation>die OpenColorIO-Konfiguration hat weder die Rolle aces_interchange noch einen Farbraum lin_rec709, daher sind ihre Farben nicht zuzuordnen; ergänzen Sie eines davon</translation>
    </message>
    <message>
        <source>this OpenImageIO was built without its %1 reader</source>
        <translation>dieses OpenImageIO wurde ohne den Leser für %1 gebaut</translation>
    </message>
    <message>
        <source>this needs %1; install it, and a Flipside that was built with it (%2)</source>
        <translation>dafür wird %1 gebraucht; installieren Sie es und ein damit gebautes Flipside (%2)</translation>
    </message>
    <message>
        <source>it is in CMYK; save it as RGB</source>
        <translation>sie ist in CMYK; speichern Sie sie als RGB</translation>
    </message>
    <message>
        <source>there is no display &apos;%1&apos;; the displays are: %2</source>
        <translation>es gibt kein Display „%1“; die Displays sind: %2</translation>
    </message>
    <message>
        <source>there is no view &apos;%1&apos;; the views are: %2</source>
        <translation>es gibt keinen View „%1“; die Views sind: %2</translation>
    </message>
    <message>
        <source>there is no look &apos;%1&apos;; the looks are: %2</source>
        <translation>es gibt keinen Look „%1“; die Looks sind: %2</translation>
    </message>
    <message>
        <source>it has another size than is needed</source>
        <translation>sie hat nicht die benötigte Größe</translation>
    </message>
    <message>
        <source>header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>by the OpenColorIO config, from the file&apos;s name</source>
        <translation>laut OpenColorIO-Konfiguration, nach dem Dateinamen</translation>
    </message>
    <message>
        <source>its values are taken as %1 (%2), because %3</source>
        <translation>die Werte gelten als %1 (%2), denn %3</translation>
    </message>
    <message>
        <source>its list of channels is not sorted, which OpenEXR requires, so programs disagree on which is which</source>
        <translation>die Kanalliste ist nicht sortiert, wie OpenEXR es verlangt, daher ordnen Programme die Kanäle verschieden zu</translation>
    </message>
    <message>
        <source>the frames or pages after the first</source>
        <translation>die Bilder oder Seiten nach der ersten</translation>
    </message>
    <message>
        <source>the HDR gain map</source>
        <translation>die HDR-Gain-Map</translation>
    </message>
    <message>
        <source>channels beyond colour and alpha</source>
        <translation>Kanäle außer Farbe und Alpha</translation>
    </message>
    <message>
        <source>the overscan</source>
        <translation>der Overscan</translation>
    </message>
    <message>
        <source>the layer &apos;%1&apos;</source>
        <translation>die Ebene „%1“</translation>
    </message>
    <message>
        <source>the smaller mip levels</source>
        <translation>die kleineren Mip-Stufen</translation>
    </message>
    <message>
        <source>deep samples that lie behind others</source>
        <translation>Deep-Samples, die hinter anderen liegen</translation>
    </message>
    <message>
        <source>a colour tag that is not applied</source>
        <translation>eine Farbangabe, die nicht angewendet wird</translation>
    </message>
    <message>
        <source>data that is read with fewer bits than it has</source>
        <translation>Daten, die mit weniger Bits gelesen werden, als sie haben</translation>
    </message>
    <message>
        <source>data of a kind that Flipside does not know</source>
        <translation>Daten einer Art, die Flipside nicht kennt</translation>
    </message>
    <message>
        <source>it is compressed with %1, which is newer than this OpenEXR %2</source>
        <translation>sie ist mit %1 komprimiert, was neuer ist als dieses OpenEXR %2</translation>
    </message>
    <message>
        <source>%1; save it with ZIP, PIZ or DWAA</source>
        <translation>%1; speichern Sie sie mit ZIP, PIZ oder DWAA</translation>
    </message>
    <message>
        <source>%1; Flipside&apos;s tarball and wheel read it, and &apos;./dev package&apos; makes those</source>
        <translation>%1; Flipsides Tarball und Wheel lesen es, und „./dev package“ erzeugt beide</translation>
    </message>
    <message>
        <source>this format needs %1; install it, and a Flipside that was built with it</source>
        <translation>dieses Format braucht %1; installieren Sie es und ein Flipside, das damit gebaut wurde</translation>
    </message>
    <message>
        <source>%1&apos;s reader crashed or hung on it</source>
        <translation>der Leser von %1 ist daran abgestürzt oder hängen geblieben</translation>
    </message>
    <message>
        <source>it is a JPEG XL, which needs OpenImageIO 3</source>
        <translation>es ist ein JPEG XL, das OpenImageIO 3 braucht</translation>
    </message>
    <message>
        <source>it is an animated JPEG XL, which Flipside does not read; save its frames</source>
        <translation>es ist ein animiertes JPEG XL, das Flipside nicht liest; speichern Sie die Einzelbilder</translation>
    </message>
    <message>
        <source>it is a JPEG XL with channels beyond colour and alpha, which Flipside does not read; save it as EXR</source>
        <translation>es ist ein JPEG XL mit Kanälen außer Farbe und Alpha, das Flipside nicht liest; speichern Sie es als EXR</translation>
    </message>
    <message>
        <source>%1 does not read this variant (%2)</source>
        <translation>%1 liest diese Variante nicht (%2)</translation>
    </message>
    <message>
        <source>it is too new: it needs OpenColorIO %1.%2, and this is %3</source>
        <translation>sie ist zu neu: Sie braucht OpenColorIO %1.%2, und dies ist %3</translation>
    </message>
    <message>
        <source>%1; use a config for that version</source>
        <translation>%1; verwenden Sie eine Konfiguration für diese Version</translation>
    </message>
    <message>
        <source>there is no such built-in config; those are %1</source>
        <translation>es gibt keine solche eingebaute Konfiguration; vorhanden sind %1</translation>
    </message>
    <message>
        <source>%1 Flipside&apos;s tarball and wheel read JPEG XL.</source>
        <translation>%1 Flipsides Tarball und Wheel lesen JPEG XL.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Weighted pixels per megapixel</source>
        <translation>Gewichtete Pixel je Megapixel</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 Blenden</translation>
    </message>
    <message>
        <source>Flipside report</source>
        <translation>Flipside-Bericht</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Error per frame</source>
        <translation>Fehler pro Frame</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Versions, closest to the reference first</source>
        <translation>Versionen, nach Nähe zur Referenz</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Schlechtester</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Sortierung</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>Schlechteste zuerst</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>Failures only</source>
        <translation>Nur nicht bestandene</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Nach Name filtern</translation>
    </message>
    <message>
        <source>No pair matches.</source>
        <translation>Kein Paar passt.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Wechseln</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Wischblende</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Exposure map</source>
        <translation>Belichtungskarte</translation>
    </message>
    <message>
        <source>Alternate</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>Blenden</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Worst regions</source>
        <translation>Größte Problemstellen</translation>
    </message>
    <message>
        <source>Weighted histogram</source>
        <translation>Gewichtetes Histogramm</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Lesehilfe</translation>
    </message>
    <message>
        <source>All layers as EXR</source>
        <translation>Alle Ebenen als EXR</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>This report keeps no full pictures of this pair.</source>
        <translation>Dieser Bericht enthält keine vollständigen Bilder dieses Paars.</translation>
    </message>
    <message>
        <source>The HDR data could not be loaded. Keep the report&apos;s folder whole, and use a current browser.</source>
        <translation>Die HDR-Daten ließen sich nicht laden. Lassen Sie den Ordner des Berichts vollständig und verwenden Sie einen aktuellen Browser.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Flipside did not write the file that is there; choose another folder</source>
        <translation>die vorhandene Datei stammt nicht von Flipside; wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>it holds shard %1; give each shard a folder of its own</source>
        <translation>er enthält Teil %1; geben Sie jedem Teil einen eigenen Ordner</translation>
    </message>
    <message>
        <source>Locked: every frame is judged at %1 exposures from %2 to %3 stops.</source>
        <translation>Fest: Jeder Frame wird bei %1 Belichtungen von %2 bis %3 Blenden bewertet.</translation>
    </message>
    <message>
        <source>Not locked: each frame has its own range, which its page gives.</source>
        <translation>Nicht fest: Jeder Frame hat seinen eigenen Bereich, der auf seiner Seite steht.</translation>
    </message>
    <message>
        <source>Nothing could be compared.</source>
        <translation>Nichts ließ sich vergleichen.</translation>
    </message>
    <message>
        <source>Everything that was compared is within the limits.</source>
        <translation>Alles Verglichene hält die Grenzwerte ein.</translation>
    </message>
    <message>
        <source>People are likely to see the difference.</source>
        <translation>Der Unterschied wird wahrscheinlich auffallen.</translation>
    </message>
    <message>
        <source>People are likely to see a difference in %1 of %2 pairs.</source>
        <translation>In %1 von %2 Paaren wird ein Unterschied wahrscheinlich auffallen.</translation>
    </message>
    <message>
        <source>No difference was found.</source>
        <translation>Es wurde kein Unterschied gefunden.</translation>
    </message>
    <message>
        <source>The images differ, but the differences are hard to see.</source>
        <translation>Die Bilder unterscheiden sich, aber kaum sichtbar.</translation>
    </message>
    <message>
        <source>Look first at %1: %2.</source>
        <translation>Sehen Sie sich zuerst %1 an: %2.</translation>
    </message>
    <message>
        <source>This is shard %1 of %2, not the whole comparison.</source>
        <translation>Dies ist Teil %1 von %2, nicht der ganze Vergleich.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Unpaired</source>
        <translation>Ohne Partner</translation>
    </message>
    <message>
        <source>No difference</source>
        <translation>Kein Unterschied</translation>
    </message>
    <message>
        <source>Hard to see</source>
        <translation>Kaum sichtbar</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>around x %1, y %2</source>
        <translation>um x %1, y %2</translation>
    </message>
    <message>
        <source>Exposure range</source>
        <translation>Belichtungsbereich</translation>
    </message>
    <message>
        <source>Fails above</source>
        <translation>Nicht bestanden über</translation>
    </message>
    <message>
        <source>Fails below</source>
        <translation>Nicht bestanden unter</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The heat map is black where the images look the same, purple where they differ slightly, and orange to pale yellow where the difference is plain.</source>
        <translation>Die Heatmap ist schwarz, wo die Bilder gleich aussehen, violett bei leichten und orange bis hellgelb bei deutlichen Unterschieden.</translation>
    </message>
    <message>
        <source>A small flaw barely moves the mean, so check the worst regions too. Coordinates count pixels from the top left.</source>
        <translation>Ein kleiner Makel ändert den Mittelwert kaum; prüfen Sie daher auch die Problemstellen. Koordinaten zählen Pixel von links oben.</translation>
    </message>
    <message>
        <source>The histogram shows where the total error comes from: many slight differences on the left, or strong ones on the right.</source>
        <translation>Das Histogramm zeigt, woher der Gesamtfehler kommt: links viele leichte Unterschiede, rechts starke.</translation>
    </message>
    <message>
        <source>HDR images are judged at several exposures, and each pixel keeps its worst. The exposure map says which that was: dark blue errors show in the highlights when you darken the image, and yellow ones in the shadows when you brighten it.</source>
        <translation>HDR-Bilder werden bei mehreren Belichtungen bewertet, und jedes Pixel behält seine schlechteste. Die Belichtungskarte zeigt, welche das war: Dunkelblaue Fehler erscheinen in den Lichtern, wenn Sie das Bild abdunkeln, gelbe in den Schatten, wenn Sie es aufhellen.</translation>
    </message>
    <message>
        <source>Matte: %1</source>
        <translation>Matte: %1</translation>
    </message>
    <message>
        <source>The test failed.</source>
        <translation>Der Test ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>%1 of %2 pairs failed.</source>
        <translation>%1 von %2 Paaren sind fehlgeschlagen.</translation>
    </message>
    <message>
        <source>What was compared is the same, but not everything was compared.</source>
        <translation>Was verglichen wurde, ist gleich, aber nicht alles wurde verglichen.</translation>
    </message>
    <message>
        <source>The images differ in values that the score does not cover.</source>
        <translation>Die Bilder unterscheiden sich in Werten, die die Bewertung nicht erfasst.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Same where compared</source>
        <translation>Gleich, soweit verglichen</translation>
    </message>
    <message>
        <source>Differs beyond the score</source>
        <translation>Unterschied außerhalb der Bewertung</translation>
    </message>
    <message>
        <source>in the matte, around x %1, y %2</source>
        <translation>in der Matte, um x %1, y %2</translation>
    </message>
    <message>
        <source>Layers not compared</source>
        <translation>Nicht verglichene Ebenen</translation>
    </message>
    <message>
        <source>Normalised</source>
        <translation>Normalisiert</translation>
    </message>
    <message>
        <source>Reference&apos;s colours</source>
        <translation>Farben der Referenz</translation>
    </message>
    <message>
        <source>Test&apos;s colours</source>
        <translation>Farben des Tests</translation>
    </message>
    <message>
        <source>Missing frames</source>
        <translation>Fehlende Frames</translation>
    </message>
    <message>
        <source>Images that could not be compared, shrunk</source>
        <translation>Nicht vergleichbare Bilder, verkleinert</translation>
    </message>
    <message>
        <source>The large pictures are shrunk and JPEG-compressed; the crops are lossless.</source>
        <translation>Die großen Bilder sind verkleinert und JPEG-komprimiert; die Ausschnitte sind verlustfrei.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Thumbnails and previews are shrunk, and may be compressed.</source>
        <translation>Miniaturen und Vorschauen sind verkleinert und eventuell komprimiert.</translation>
    </message>
    <message>
        <source>Lossless, enlarged</source>
        <translation>Verlustfrei, vergrößert</translation>
    </message>
    <message>
        <source>Open this file in a browser with JavaScript to see the pictures and the scores.</source>
        <translation>Öffnen Sie diese Datei in einem Browser mit JavaScript, um die Bilder und Werte zu sehen.</translation>
    </message>
    <message>
        <source>Flipside did not write it</source>
        <translation>Flipside hat sie nicht geschrieben</translation>
    </message>
    <message>
        <source>the scores alone take %1, and the size is limited to %2</source>
        <translation>allein die Werte brauchen %1, und die Größe ist auf %2 begrenzt</translation>
    </message>
    <message>
        <source>%1 is closest to the reference, ahead of %2.</source>
        <translation>%1 kommt der Referenz am nächsten, vor %2.</translation>
    </message>
    <message>
        <source>%1 is closest to the reference, with %2% less error than %3.</source>
        <translation>%1 kommt der Referenz am nächsten, mit %2 % weniger Fehler als %3.</translation>
    </message>
    <message>
        <source>%1 averages %2 against %3.</source>
        <translation>%1 liegt im Mittel bei %2 gegenüber %3.</translation>
    </message>
    <message>
        <source>Its most visible flaw is in %1: %2.</source>
        <translation>Ihr sichtbarster Fehler liegt in %1: %2.</translation>
    </message>
    <message>
        <source>Missing from %1: %2.</source>
        <translation>In %1 fehlen: %2.</translation>
    </message>
    <message>
        <source>These pictures are JPEG-compressed.</source>
        <translation>Diese Bilder sind JPEG-komprimiert.</translation>
    </message>
    <message>
        <source>These pictures are shrunk to %1 × %2 and JPEG-compressed.</source>
        <translation>Diese Bilder sind auf %1 × %2 verkleinert und JPEG-komprimiert.</translation>
    </message>
    <message>
        <source>These pictures are shrunk to %1 × %2.</source>
        <translation>Diese Bilder sind auf %1 × %2 verkleinert.</translation>
    </message>
    <message>
        <source>%1 Judge fine detail by the crops, which are lossless. The scores are of the original files.</source>
        <translation>%1 Beurteilen Sie feine Details an den verlustfreien Ausschnitten. Die Werte stammen von den Originaldateien.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>a NaN or infinite pixel at x %1, y %2</source>
        <translation>ein NaN- oder unendliches Pixel bei x %1, y %2</translation>
    </message>
    <message>
        <source>Both are in</source>
        <translation>Beide liegen in</translation>
    </message>
    <message>
        <source>If the changes are intended, accept them with:</source>
        <translation>Wenn die Änderungen gewollt sind, übernehmen Sie sie mit:</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Review</translation>
    </message>
    <message>
        <source>The striped areas were ignored.</source>
        <translation>Die gestreiften Bereiche wurden ignoriert.</translation>
    </message>
    <message>
        <source>There are no references yet.</source>
        <translation>Es gibt noch keine Referenzen.</translation>
    </message>
    <message>
        <source>(a file has changed since the review)</source>
        <translation>(eine Datei hat sich seit dem Review geändert)</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Pixels ignored (striped)</source>
        <translation>Ignorierte Pixel (gestreift)</translation>
    </message>
    <message>
        <source>Headers that differ: reference → test</source>
        <translation>Abweichende Header: Referenz → Test</translation>
    </message>
    <message>
        <source>Shown through</source>
        <translation>Gezeigt durch</translation>
    </message>
    <message>
        <source>%1 of %2 pairs differ.</source>
        <translation>%1 von %2 Paaren unterscheiden sich.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Samples per pixel</source>
        <translation>Samples pro Pixel</translation>
    </message>
    <message>
        <source>%1 averages %2 in %3.</source>
        <translation>%1 liegt in %3 im Mittel bei %2.</translation>
    </message>
    <message>
        <source>Colour space: %1</source>
        <translation>Farbraum: %1</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>The comparison could not be run.</source>
        <translation>Der Vergleich konnte nicht ausgeführt werden.</translation>
    </message>
    <message>
        <source>There are no test images.</source>
        <translation>Es gibt keine Testbilder.</translation>
    </message>
    <message>
        <source>The run failed, though no pair did.</source>
        <translation>Der Lauf ist fehlgeschlagen, obwohl kein Paar durchgefallen ist.</translation>
    </message>
    <message>
        <source>%1 That fails the run (%2).</source>
        <translation>%1 Daran scheitert der Lauf (%2).</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>Skipped files fail the run, as asked.</source>
        <translation>Übersprungene Dateien lassen den Lauf wie verlangt scheitern.</translation>
    </message>
    <message>
        <source>The layer %1 is within the limits.</source>
        <translation>Die Ebene %1 liegt innerhalb der Grenzwerte.</translation>
    </message>
    <message>
        <source>Files of a kind that is not read differ from their references: %1.</source>
        <translation>Dateien einer Art, die nicht gelesen wird, unterscheiden sich von ihren Referenzen: %1.</translation>
    </message>
    <message>
        <source>around x %1, y %2, best seen with the display at %3 stops</source>
        <translation>bei x %1, y %2, am besten zu sehen mit der Anzeige auf %3 Blenden</translation>
    </message>
    <message numerus="yes">
        <source>%n more pair passed.|%n more pairs passed.</source>
        <translation>
            <numerusform>%n weiteres Paar hat bestanden.</numerusform>
            <numerusform>%n weitere Paare haben bestanden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more pair is not listed.|%n more pairs are not listed.</source>
        <translation>
            <numerusform>%n weiteres Paar ist nicht aufgeführt.</numerusform>
            <numerusform>%n weitere Paare sind nicht aufgeführt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair is marked as needing work.|%n pairs are marked as needing work.</source>
        <translation>
            <numerusform>%n Paar ist zur Nacharbeit markiert.</numerusform>
            <numerusform>%n Paare sind zur Nacharbeit markiert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair could not be compared.|%n pairs could not be compared.</source>
        <translation>
            <numerusform>%n Paar konnte nicht verglichen werden.</numerusform>
            <numerusform>%n Paare konnten nicht verglichen werden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n image or layer has no partner.|%n images or layers have no partner.</source>
        <translation>
            <numerusform>%n Bild oder Ebene hat kein Gegenstück.</numerusform>
            <numerusform>%n Bilder oder Ebenen haben kein Gegenstück.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair has a warning.|%n pairs have warnings.</source>
        <translation>
            <numerusform>%n Paar hat eine Warnung.</numerusform>
            <numerusform>%n Paare haben Warnungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Weicht ab</translation>
    </message>
</context>
<context>
    <name>Report language code</name>
    <message>
        <source>en</source>
        <translation>de</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>it was written by a later version of Flipside</source>
        <translation>die Datei stammt von einer neueren Flipside-Version</translation>
    </message>
    <message>
        <source>it is not valid JSON (%1)</source>
        <translation>es ist kein gültiges JSON (%1)</translation>
    </message>
    <message>
        <source>it does not hold the results of a Flipside comparison</source>
        <translation>die Datei enthält keine Ergebnisse eines Flipside-Vergleichs</translation>
    </message>
    <message>
        <source>it is from a run that failed (%1)</source>
        <translation>sie stammt von einem fehlgeschlagenen Lauf (%1)</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Fine</source>
        <translation>In Ordnung</translation>
    </message>
    <message>
        <source>Needs work</source>
        <translation>Nacharbeit nötig</translation>
    </message>
    <message>
        <source>it is no review, or is from a later version of Flipside</source>
        <translation>sie ist kein Review oder stammt von einer späteren Flipside-Version</translation>
    </message>
    <message>
        <source>The review is about none of these pairs.</source>
        <translation>Das Review betrifft keines dieser Paare.</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>The rule for &apos;%1&apos; in %2 matches no pair.</source>
        <translation>Die Regel für „%1“ in %2 passt zu keinem Paar.</translation>
    </message>
    <message>
        <source>it has changed since it was read; reload first</source>
        <translation>sie hat sich seit dem Lesen geändert; laden Sie zuerst neu</translation>
    </message>
    <message>
        <source>its layout is too unusual to edit; change it by hand</source>
        <translation>ihr Aufbau ist zu ungewöhnlich; ändern Sie sie von Hand</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>a number or a quoted text is needed here</source>
        <translation>hier wird eine Zahl oder ein Text in Anführungszeichen gebraucht</translation>
    </message>
    <message>
        <source>&apos;%1&apos; applies to the whole run, so it belongs above the first [[rule]]</source>
        <translation>„%1“ gilt für den ganzen Lauf und gehört daher über die erste [[rule]]</translation>
    </message>
    <message>
        <source>there is no key &apos;%1&apos;; the keys are: %2</source>
        <translation>es gibt keinen Schlüssel „%1“; die Schlüssel sind: %2</translation>
    </message>
    <message>
        <source>there is no key &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>es gibt keinen Schlüssel „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is either true or false</source>
        <translation>„%1“ ist entweder true oder false</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes %2</source>
        <translation>„%1“ erwartet %2</translation>
    </message>
    <message>
        <source>%1 has a line that is too long.</source>
        <translation>%1 hat eine zu lange Zeile.</translation>
    </message>
    <message>
        <source>each rule begins with a line [[rule]]</source>
        <translation>jede Regel beginnt mit einer Zeile [[rule]]</translation>
    </message>
    <message>
        <source>this rule needs a line such as match = &quot;ui/*&quot;</source>
        <translation>diese Regel braucht eine Zeile wie match = &quot;ui/*&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in %2 is not followed, since it applies to a whole run. Set it further up, or compare that folder by itself.</source>
        <translation>„%1“ in %2 wird nicht befolgt, da es für einen ganzen Lauf gilt. Setzen Sie es weiter oben, oder vergleichen Sie diesen Ordner für sich.</translation>
    </message>
    <message>
        <source>%1 is not followed: it is new, or another rules file was named.</source>
        <translation>%1 wird nicht befolgt: Die Datei ist neu, oder eine andere Regeldatei wurde angegeben.</translation>
    </message>
    <message>
        <source>In the rule for &apos;%1&apos; in %2, [%3] is taken as a layer, and not as a set of characters. To be clear, write layer = &quot;%3&quot;.</source>
        <translation>In der Regel für „%1“ in %2 gilt [%3] als Ebene und nicht als Zeichenmenge. Eindeutig ist layer = &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>In the rule for &apos;%1&apos; in %2, [%3] is also a set of characters, so it matches other names. For a layer, write layer = &quot;%3&quot;.</source>
        <translation>In der Regel für „%1“ in %2 ist [%3] auch eine Zeichenmenge und passt daher auf andere Namen. Für eine Ebene schreiben Sie layer = &quot;%3&quot;.</translation>
    </message>
</context>
<context>
    <name>SSIM</name>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>SSIM was left out: it needs at least 11 pixels on each side.</source>
        <translation>SSIM wurde ausgelassen: Es braucht mindestens 11 Pixel pro Seite.</translation>
    </message>
    <message>
        <source>How alike the local brightness, contrast and structure are: 1 is identical, and lower is worse.</source>
        <translation>Wie ähnlich lokale Helligkeit, Kontrast und Struktur sind: 1 ist identisch, weniger ist schlechter.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>The exposure, in stops, at which HDR images are tone mapped for SSIM.</source>
        <translation>Die Belichtung in Blenden, mit der HDR-Bilder für SSIM abgebildet werden.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>How alike the local structure is: 1 is identical, and lower is worse.</source>
        <translation>Wie ähnlich die lokale Struktur ist: 1 ist identisch, und weniger ist schlechter.</translation>
    </message>
    <message>
        <source>The place that is least alike.</source>
        <translation>Die unähnlichste Stelle.</translation>
    </message>
    <message>
        <source>The place that is most alike.</source>
        <translation>Die ähnlichste Stelle.</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>there is no metric &apos;%1&apos;; the metrics are: %2</source>
        <translation>es gibt keine Metrik „%1“; vorhanden sind: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of the form METRIC.VALUE=NUMBER</source>
        <translation>„%1“ hat nicht die Form METRIK.WERT=ZAHL</translation>
    </message>
    <message>
        <source>%1 has no value &apos;%2&apos;; its values are: %3</source>
        <translation>%1 hat keinen Wert „%2“; vorhanden sind: %3</translation>
    </message>
    <message>
        <source>there is no metric to run; &apos;flipside-cli metrics&apos; shows which plugins load</source>
        <translation>es gibt keine Metrik; „flipside-cli metrics“ zeigt, welche Plugins geladen werden</translation>
    </message>
    <message>
        <source>the threshold %1 needs the metric %2, which is not among those to run</source>
        <translation>der Grenzwert %1 braucht die Metrik %2, die nicht berechnet wird</translation>
    </message>
    <message>
        <source>choose either one layer or all layers</source>
        <translation>wählen Sie entweder eine Ebene oder alle Ebenen</translation>
    </message>
    <message>
        <source>The limit %1 can never fail: %2 is at most %3.</source>
        <translation>Der Grenzwert %1 kann nie verfehlt werden: %2 ist höchstens %3.</translation>
    </message>
    <message>
        <source>The limit %1 can never fail: %2 is at least %3.</source>
        <translation>Der Grenzwert %1 kann nie verfehlt werden: %2 ist mindestens %3.</translation>
    </message>
    <message>
        <source>The limit %1 points the wrong way: a higher %2 is better, so it fails the good pictures. Use --fail-below.</source>
        <translation>Der Grenzwert %1 zeigt in die falsche Richtung: Ein höheres %2 ist besser, also fallen die guten Bilder durch. Verwenden Sie --fail-below.</translation>
    </message>
    <message>
        <source>The limit %1 points the wrong way: a lower %2 is better, so it fails the good pictures. Use --fail-above.</source>
        <translation>Der Grenzwert %1 zeigt in die falsche Richtung: Ein niedrigeres %2 ist besser, also fallen die guten Bilder durch. Verwenden Sie --fail-above.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of the form KIND=pass, KIND=fail or KIND=error</source>
        <translation>„%1“ hat nicht die Form ART=pass, ART=fail oder ART=error</translation>
    </message>
    <message>
        <source>there is no kind of finding &apos;%1&apos;; the kinds are: %2</source>
        <translation>es gibt keine Befundart „%1“; die Arten sind: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not X,Y,W,H in whole pixels, with a width and a height above 0</source>
        <translation>„%1“ ist nicht X,Y,B,H in ganzen Pixeln mit Breite und Höhe über 0</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;</source>
        <translation>es gibt keine Einstellung „%1“</translation>
    </message>
    <message>
        <source>a display or a look needs a view; the views are: %1</source>
        <translation>ein Display oder ein Look braucht einen View; die Views sind: %1</translation>
    </message>
</context>
<context>
    <name>Window</name>
    <message>
        <source>OpenGL 3.3 is not available, so the CPU paints the images. Everything else works as usual.</source>
        <translation>OpenGL 3.3 ist nicht verfügbar, daher zeichnet die CPU die Bilder. Alles andere funktioniert wie gewohnt.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message numerus="yes">
        <source>The review applies to %n pair.|The review applies to %n pairs.</source>
        <translation>
            <numerusform>Das Review gilt für %n Paar.</numerusform>
            <numerusform>Das Review gilt für %n Paare.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n layer|%n layers</source>
        <translation>
            <numerusform>%n Ebene</numerusform>
            <numerusform>%n Ebenen</numerusform>
        </translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Linear %1</source>
        <translation>Linear %1</translation>
    </message>
    <message numerus="yes">
        <source>%n warning|%n warnings</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Other layers differ</source>
        <translation>Andere Ebenen weichen ab</translation>
    </message>
    <message>
        <source>Each pair is judged by one layer. These are scored only for the pair on view: %1.</source>
        <translation>Jedes Paar wird nach einer Ebene beurteilt. Diese werden nur für das gezeigte Paar bewertet: %1.</translation>
    </message>
    <message>
        <source>Noise of up to %1%</source>
        <translation>Rauschen bis %1 %</translation>
    </message>
    <message>
        <source>+%1 stops</source>
        <translation>+%1 Blenden</translation>
    </message>
    <message>
        <source>%1 × %1 pixels</source>
        <translation>%1 × %1 Pixel</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n layer changed|%1 of %n layers changed</source>
        <translation>
            <numerusform>%1 von %n Ebene geändert</numerusform>
            <numerusform>%1 von %n Ebenen geändert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n image|%n images</source>
        <translation>
            <numerusform>%n Bild</numerusform>
            <numerusform>%n Bilder</numerusform>
        </translation>
    </message>
    <message>
        <source>Scoring…</source>
        <translation>Bewerte…</translation>
    </message>
    <message>
        <source>Your settings differ from those in flipside.toml: %1.</source>
        <translation>Ihre Einstellungen weichen von denen in flipside.toml ab: %1.</translation>
    </message>
</context>
<context>
    <name>Writing</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>it is one of the inputs</source>
        <translation>es ist eine der Eingabedateien</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>the folder is read-only</source>
        <translation>der Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>there is no space left on the disk</source>
        <translation>auf dem Datenträger ist kein Platz mehr</translation>
    </message>
    <message>
        <source>the disk quota is used up</source>
        <translation>das Speicherkontingent ist aufgebraucht</translation>
    </message>
    <message>
        <source>another run is writing to it; wait for that one, or choose another folder</source>
        <translation>ein anderer Lauf schreibt gerade hinein; warten Sie darauf oder wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>two outputs would both go to %1</source>
        <translation>zwei Ausgaben gingen beide nach %1</translation>
    </message>
    <message>
        <source>the output &apos;%1&apos; needs a path</source>
        <translation>die Ausgabe „%1“ braucht einen Pfad</translation>
    </message>
    <message>
        <source>the figure &apos;%1&apos; ends in neither .pdf nor .png</source>
        <translation>die Abbildung „%1“ endet weder auf .pdf noch auf .png</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Canvas</name>
    <message>
        <source>Image view</source>
        <translation>Bildansicht</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen …</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>Nichts ist geöffnet.</translation>
    </message>
    <message>
        <source>Shown without the causes</source>
        <translation>Ohne die Ursachen angezeigt</translation>
    </message>
    <message>
        <source>reference above, test below, exposed to show</source>
        <translation>Referenz oben, Test unten, passend belichtet</translation>
    </message>
    <message>
        <source>reference above, test below</source>
        <translation>Referenz oben, Test unten</translation>
    </message>
    <message>
        <source>Magenta: NaN, cyan: infinity</source>
        <translation>Magenta: NaN, Cyan: unendlich</translation>
    </message>
    <message>
        <source>Red: above 1, blue: below 0</source>
        <translation>Rot: über 1, Blau: unter 0</translation>
    </message>
    <message>
        <source>Striped: ignored, shows the reference</source>
        <translation>Gestreift: ignoriert, zeigt die Referenz</translation>
    </message>
</context>
<context>
    <name>flipside::gui::CauseFinder</name>
    <message>
        <source>The cause could not be looked for. There may be too little memory.</source>
        <translation>Nach der Ursache ließ sich nicht suchen. Vielleicht reicht der Speicher nicht.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ColorSpacePicker</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
</context>
<context>
    <name>flipside::gui::CommandPalette</name>
    <message>
        <source>Find a command</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
</context>
<context>
    <name>flipside::gui::DisplayToolBar</name>
    <message>
        <source>Display controls</source>
        <translation>Darstellungsregler</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>Luminanz</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>In stops, for both sides alike. It changes no score.</source>
        <translation>In Blenden, für beide Seiten gleich. Ändert keinen Wert.</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>2.2 is the sRGB curve</source>
        <translation>2,2 ist die sRGB-Kurve</translation>
    </message>
    <message>
        <source>Flips per second</source>
        <translation>Wechsel pro Sekunde</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>How much the heat map covers the image</source>
        <translation>Wie stark die Heatmap das Bild überdeckt</translation>
    </message>
    <message>
        <source>Hide below</source>
        <translation>Ausblenden unter</translation>
    </message>
    <message>
        <source>Hides the errors below this part of the heat map&apos;s scale</source>
        <translation>Blendet Fehler unterhalb dieses Anteils der Heatmap-Skala aus</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Fit %1%</source>
        <translation>Ganz %1 %</translation>
    </message>
</context>
<context>
    <name>flipside::gui::DropZone</name>
    <message>
        <source>Folder…</source>
        <translation>Ordner …</translation>
    </message>
    <message>
        <source>Choose a folder of frames</source>
        <translation>Einen Ordner mit Frames wählen</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Dateien …</translation>
    </message>
    <message>
        <source>Choose images</source>
        <translation>Bilder wählen</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Path or pattern</source>
        <translation>Pfad oder Muster</translation>
    </message>
    <message>
        <source>Type or paste a path, or a pattern such as shot.####.exr, and press Enter</source>
        <translation>Pfad oder Muster wie shot.####.exr eingeben oder einfügen und die Eingabetaste drücken</translation>
    </message>
    <message>
        <source>Path, or a pattern like shot.####.exr</source>
        <translation>Pfad oder Muster wie shot.####.exr</translation>
    </message>
    <message>
        <source>No file or folder matches that.</source>
        <translation>Dazu passt keine Datei und kein Ordner.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ExportActions</name>
    <message>
        <source>Export report…</source>
        <translation>Bericht exportieren …</translation>
    </message>
    <message>
        <source>Export figure…</source>
        <translation>Abbildung exportieren…</translation>
    </message>
    <message>
        <source>Save the view…</source>
        <translation>Ansicht speichern …</translation>
    </message>
    <message>
        <source>Copy the view</source>
        <translation>Ansicht kopieren</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ExportDialog</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen …</translation>
    </message>
    <message>
        <source>Full pictures of</source>
        <translation>Volle Bilder für</translation>
    </message>
    <message>
        <source>Every pair keeps its scores and thumbnails.</source>
        <translation>Jedes Paar behält seine Werte und Vorschaubilder.</translation>
    </message>
    <message>
        <source>Every pair</source>
        <translation>Jedes Paar</translation>
    </message>
    <message>
        <source>The pairs over the limit</source>
        <translation>Paare, die den Grenzwert verfehlen</translation>
    </message>
    <message>
        <source>The %1 worst pairs</source>
        <translation>Die %1 schlechtesten Paare</translation>
    </message>
    <message>
        <source>Fail if %1 is below</source>
        <translation>Nicht bestanden, wenn %1 unter</translation>
    </message>
    <message>
        <source>Fail if %1 is above</source>
        <translation>Nicht bestanden, wenn %1 über</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>One exposure range for all frames</source>
        <translation>Ein Belichtungsbereich für alle Frames</translation>
    </message>
    <message>
        <source>Layered EXRs for compositing</source>
        <translation>EXRs mit Ebenen fürs Compositing</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Der Bericht wird geschrieben …</translation>
    </message>
    <message>
        <source>The report is in %1. To share it, send the whole folder.</source>
        <translation>Der Bericht liegt in %1. Zum Weitergeben senden Sie den ganzen Ordner.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>An earlier report there is replaced. Other files are left alone.</source>
        <translation>Ein früherer Bericht dort wird ersetzt. Andere Dateien bleiben unberührt.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>The worst pairs get their pictures first.</source>
        <translation>Die schlechtesten Paare erhalten ihre Bilder zuerst.</translation>
    </message>
    <message>
        <source>One file to send</source>
        <translation>Eine Datei zum Versenden</translation>
    </message>
    <message>
        <source>A page that opens in any browser, and fits in a mail or a chat.</source>
        <translation>Eine Seite, die sich in jedem Browser öffnet und in eine Mail oder einen Chat passt.</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>A summary, and a page for each of the worst pairs.</source>
        <translation>Eine Übersicht und je eine Seite für die schlechtesten Paare.</translation>
    </message>
    <message>
        <source>Full folder</source>
        <translation>Vollständiger Ordner</translation>
    </message>
    <message>
        <source>Lossless pictures of every pair, layered EXRs, JSON and CSV.</source>
        <translation>Verlustfreie Bilder aller Paare, EXRs mit Ebenen, JSON und CSV.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>The report is %1 (%2).</source>
        <translation>Der Bericht ist %1 (%2).</translation>
    </message>
    <message>
        <source>Cancelled. An earlier report there is as it was.</source>
        <translation>Abgebrochen. Ein früherer Bericht dort ist unverändert.</translation>
    </message>
    <message>
        <source>The window takes this limit too.</source>
        <translation>Das Fenster übernimmt diesen Grenzwert ebenfalls.</translation>
    </message>
    <message>
        <source>%1 is there already. Replace it?</source>
        <translation>%1 gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Not exported: %1.</source>
        <translation>Nicht exportiert: %1.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::FigureDialog</name>
    <message>
        <source>Boxes</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Drag on the picture to add a box. Click a box to remove it.</source>
        <translation>Ziehen Sie im Bild, um einen Rahmen hinzuzufügen. Ein Klick entfernt ihn.</translation>
    </message>
    <message>
        <source>Error maps</source>
        <translation>Fehlerkarten</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>Use the worst regions</source>
        <translation>Schlechteste Bereiche verwenden</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::GuideDialog</name>
    <message>
        <source>Kind of change</source>
        <translation>Art der Änderung</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>One flaw</source>
        <translation>Ein Fehler</translation>
    </message>
    <message>
        <source>Flip with the reference</source>
        <translation>Mit der Referenz abwechseln</translation>
    </message>
    <message>
        <source>That is how FLIP assumes that you look.</source>
        <translation>FLIP nimmt an, dass man so hinsieht.</translation>
    </message>
    <message>
        <source>Is that a lot?</source>
        <translation>Ist das viel?</translation>
    </message>
    <message>
        <source>No score is bad by itself: noise can score higher than a flaw that you would never ship. So the word beside a score goes by the worst region, until you set a limit.</source>
        <translation>Kein Wert ist für sich schlecht: Rauschen kann höher ausfallen als ein Fehler, den niemand ausliefern würde. Das Wort neben dem Wert richtet sich deshalb nach der größten Problemstelle, bis ein Grenzwert gesetzt ist.</translation>
    </message>
    <message>
        <source>From a score to its reason</source>
        <translation>Vom Wert zu seinem Grund</translation>
    </message>
    <message>
        <source>Go through the pairs. The line above the pictures gives each one&apos;s verdict, and why.</source>
        <translation>Die Paare durchgehen. Die Zeile über den Bildern nennt jeweils das Urteil und den Grund.</translation>
    </message>
    <message>
        <source>Zoom to the worst region, and again for the next.</source>
        <translation>Zur größten Problemstelle zoomen, und noch einmal zur nächsten.</translation>
    </message>
    <message>
        <source>Flip between the reference and the test.</source>
        <translation>Zwischen Referenz und Test wechseln.</translation>
    </message>
    <message>
        <source>Take a cause such as an exposure away, to see what it hides.</source>
        <translation>Eine Ursache wie die Belichtung herausrechnen, um zu sehen, was sie verdeckt.</translation>
    </message>
    <message>
        <source>Mark the pair as fine, and go on to the next.</source>
        <translation>Das Paar als in Ordnung markieren und zum nächsten gehen.</translation>
    </message>
    <message>
        <source>Send a report, with your marks and notes.</source>
        <translation>Einen Bericht mit den Markierungen und Notizen verschicken.</translation>
    </message>
    <message>
        <source>Find any other command by its name.</source>
        <translation>Jeden anderen Befehl über seinen Namen finden.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelExport</name>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>C arrays</source>
        <translation>C-Arrays</translation>
    </message>
    <message>
        <source>Merge taps</source>
        <translation>Taps zusammenfassen</translation>
    </message>
    <message>
        <source>One bilinear fetch for two neighbouring taps of one sign</source>
        <translation>Ein bilinearer Zugriff für zwei benachbarte Taps mit gleichem Vorzeichen</translation>
    </message>
    <message>
        <source>Drop empty taps</source>
        <translation>Leere Taps weglassen</translation>
    </message>
    <message>
        <source>Leave out the taps that weigh nothing</source>
        <translation>Taps ohne Gewicht weglassen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export the terms</source>
        <translation>Terme exportieren</translation>
    </message>
    <message>
        <source>Keep the scale</source>
        <translation>Skalierung behalten</translation>
    </message>
    <message>
        <source>Export the weights as they were given. Otherwise they are normalised, as in the pictures.</source>
        <translation>Die Gewichte so exportieren, wie sie angegeben wurden. Sonst werden sie normiert, wie in den Bildern.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelInspector</name>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Adds noise to the weights, as a measured kernel has, in parts of the largest weight</source>
        <translation>Verrauscht die Gewichte wie bei einem gemessenen Kernel, in Anteilen des größten Gewichts</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>A singular value counts towards the rank if it is above this times the largest</source>
        <translation>Ein Singulärwert zählt zum Rang, wenn er über diesem Vielfachen des größten liegt</translation>
    </message>
    <message>
        <source>The kernel, its approximation and the residual</source>
        <translation>Der Kernel, seine Näherung und der Rest</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Singular values</source>
        <translation>Singulärwerte</translation>
    </message>
    <message>
        <source>Singular values, logarithmic</source>
        <translation>Singulärwerte, logarithmisch</translation>
    </message>
    <message>
        <source>Columns and rows of the terms</source>
        <translation>Spalten und Zeilen der Terme</translation>
    </message>
    <message>
        <source>Error against the clean kernel</source>
        <translation>Fehler zum sauberen Kernel</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Wird analysiert …</translation>
    </message>
    <message>
        <source>How many terms or passes make the approximation</source>
        <translation>Aus wie vielen Termen oder Durchgängen die Näherung besteht</translation>
    </message>
    <message>
        <source>The terms that come closest to the weights. They may go negative, and ring.</source>
        <translation>Die Terme, die den Gewichten am nächsten kommen. Sie können negativ werden und überschwingen.</translation>
    </message>
    <message>
        <source>Terms with no weight below 0, so they cannot ring</source>
        <translation>Terme ohne Gewicht unter 0, die daher nicht überschwingen</translation>
    </message>
    <message>
        <source>One or two passes of bilinear fetches, along lines at any angle</source>
        <translation>Ein oder zwei Durchgänge mit bilinearen Zugriffen, entlang Linien in beliebigem Winkel</translation>
    </message>
    <message>
        <source>Every weight in a single pass</source>
        <translation>Alle Gewichte in einem einzigen Durchgang</translation>
    </message>
    <message>
        <source>What looks the same</source>
        <translation>Was gleich aussieht</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Wird angepasst…</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelMaps</name>
    <message>
        <source>Kernel</source>
        <translation>Kernel</translation>
    </message>
    <message>
        <source>Approximation</source>
        <translation>Näherung</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Rest</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelModel</name>
    <message>
        <source>Row %1, column %2: &apos;%3&apos; is not a finite number.</source>
        <translation>Zeile %1, Spalte %2: „%3“ ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>Edited by hand</source>
        <translation>Von Hand bearbeitet</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelSearch</name>
    <message>
        <source>Metric</source>
        <translation>Metrik</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>The score against the full filter that still counts as the same</source>
        <translation>Der Wert gegenüber dem vollen Filter, der noch als gleich gilt</translation>
    </message>
    <message>
        <source>Worst region</source>
        <translation>Schlechtester Bereich</translation>
    </message>
    <message>
        <source>The same for the worst 32×32 tile, since a low mean hides a ring around one light</source>
        <translation>Dasselbe für die schlechteste 32×32-Kachel, denn ein niedriger Mittelwert verbirgt einen Ring um ein einzelnes Licht</translation>
    </message>
    <message>
        <source>Score against the number of terms</source>
        <translation>Wert über der Zahl der Terme</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The cheapest first; green looks the same. Fetches are for each pixel, with the taps merged.</source>
        <translation>Das Günstigste zuerst; Grün sieht gleich aus. Die Zugriffe gelten je Pixel, mit zusammengefassten Taps.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Fetches</source>
        <translation>Zugriffe</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Find the cheapest that looks the same</source>
        <translation>Das Günstigste finden, das gleich aussieht</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The cheapest: %1. Fetches: %2.</source>
        <translation>Am günstigsten: %1. Zugriffe: %2.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Bereich</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelSource</name>
    <message>
        <source>Source of the kernel</source>
        <translation>Quelle des Kernels</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Weights along each side</source>
        <translation>Gewichte pro Seite</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Degrees anticlockwise</source>
        <translation>Grad gegen den Uhrzeigersinn</translation>
    </message>
    <message>
        <source>x and y run from -1 to 1, y downwards, and r is the distance from the centre. A comparison gives 1 or 0.</source>
        <translation>x und y laufen von -1 bis 1, y nach unten; r ist der Abstand zur Mitte. Ein Vergleich ergibt 1 oder 0.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Type a number or a fraction into any cell.</source>
        <translation>Tippen Sie eine Zahl oder einen Bruch in eine Zelle.</translation>
    </message>
    <message>
        <source>Open a kernel</source>
        <translation>Kernel öffnen</translation>
    </message>
    <message>
        <source>Save the kernel</source>
        <translation>Kernel speichern</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Paste CSV, spreadsheet cells, a NumPy or MATLAB print, JSON or a C array</source>
        <translation>CSV, Tabellenzellen, eine NumPy- oder MATLAB-Ausgabe, JSON oder ein C-Array einfügen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normieren</translation>
    </message>
    <message>
        <source>Scale the weights so that they sum to 1</source>
        <translation>Die Gewichte so skalieren, dass ihre Summe 1 ist</translation>
    </message>
    <message>
        <source>From the formula</source>
        <translation>Aus der Formel</translation>
    </message>
    <message>
        <source>Open a text or NumPy file, or an image such as a photographed aperture</source>
        <translation>Eine Text- oder NumPy-Datei öffnen, oder ein Bild wie das Foto einer Blende</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Eingefügt</translation>
    </message>
    <message>
        <source>, normalised</source>
        <translation>, normiert</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelTrial</name>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Night lights (built in)</source>
        <translation>Nachtlichter (eingebaut)</translation>
    </message>
    <message>
        <source>The open reference</source>
        <translation>Die geöffnete Referenz</translation>
    </message>
    <message>
        <source>Highlight boost</source>
        <translation>Lichter anheben</translation>
    </message>
    <message>
        <source>Brightens the lights of an LDR picture first, so that bokeh and ringing show</source>
        <translation>Hellt die Lichter eines LDR-Bilds vorab auf, damit Bokeh und Ringing sichtbar werden</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>Blenden</translation>
    </message>
    <message>
        <source>Filter and compare</source>
        <translation>Filtern und vergleichen</translation>
    </message>
    <message>
        <source>%1: %2 ms; full filter %3 ms</source>
        <translation>%1: %2 ms; voller Filter %3 ms</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Anhebung</translation>
    </message>
    <message>
        <source>Filtering…</source>
        <translation>Wird gefiltert…</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>%1: too slow to time</source>
        <translation>%1: zu langsam zum Messen</translation>
    </message>
    <message>
        <source>%1: %2 ms</source>
        <translation>%1: %2 ms</translation>
    </message>
    <message>
        <source>Timing OpenGL…</source>
        <translation>OpenGL wird gemessen…</translation>
    </message>
    <message>
        <source>A kernel this large takes a while, so it waits to be asked</source>
        <translation>Ein so großer Kernel braucht eine Weile und wartet deshalb auf Ihren Klick</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelWindow</name>
    <message>
        <source>Kernel inspector</source>
        <translation>Kernel-Inspektor</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Fenster</translation>
    </message>
    <message>
        <source>Close the inspector</source>
        <translation>Inspektor schließen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>Befehl suchen…</translation>
    </message>
    <message>
        <source>Keys and pointer</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KeyField</name>
    <message>
        <source>Press a key</source>
        <translation>Taste drücken</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KeysDialog</name>
    <message>
        <source>Keys and pointer</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>Neue Taste</translation>
    </message>
    <message>
        <source>Click here, and press the key that you want.</source>
        <translation>Hier klicken und die gewünschte Taste drücken.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>No key</source>
        <translation>Keine Taste</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Give this command the preset&apos;s keys again</source>
        <translation>Diesem Befehl wieder die Tasten der Vorgabe geben</translation>
    </message>
    <message>
        <source>Restore all</source>
        <translation>Alle zurücksetzen</translation>
    </message>
    <message>
        <source>Give every command the preset&apos;s keys again</source>
        <translation>Allen Befehlen wieder die Tasten der Vorgabe geben</translation>
    </message>
    <message>
        <source>Keys as in</source>
        <translation>Tasten wie in</translation>
    </message>
    <message>
        <source>As in RV and Nuke, the arrows step frames, and R, G, B and A show a channel.</source>
        <translation>Wie in RV und Nuke schalten die Pfeiltasten die Frames weiter, und R, G, B und A zeigen einen Kanal.</translation>
    </message>
    <message>
        <source>RV and Nuke</source>
        <translation>RV und Nuke</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Wheel or double-click</source>
        <translation>Mausrad oder Doppelklick</translation>
    </message>
    <message>
        <source>Measure a region</source>
        <translation>Bereich messen</translation>
    </message>
    <message>
        <source>Shift-drag or right-drag</source>
        <translation>Mit Umschalt oder rechter Taste ziehen</translation>
    </message>
    <message>
        <source>Take it over</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>%1 is the key of &quot;%2&quot;, which would lose it.</source>
        <translation>%1 ist die Taste von „%2“ und ginge dort verloren.</translation>
    </message>
    <message>
        <source>Choose a command to change its keys.</source>
        <translation>Wählen Sie einen Befehl, um seine Tasten zu ändern.</translation>
    </message>
    <message>
        <source>(%1 went to &quot;%2&quot;)</source>
        <translation>(%1 ging an „%2“)</translation>
    </message>
    <message>
        <source>%1 opens a menu, so it cannot be used.</source>
        <translation>%1 öffnet ein Menü und lässt sich deshalb nicht verwenden.</translation>
    </message>
    <message>
        <source>Changes hold at once. What differs from the preset is in bold.</source>
        <translation>Änderungen gelten sofort. Was von der Vorgabe abweicht, ist fett.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::LayerPanel</name>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptebene</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>Click a layer to look at it. That changes no verdict.</source>
        <translation>Ein Klick zeigt eine Ebene. Das ändert kein Urteil.</translation>
    </message>
    <message>
        <source>same</source>
        <translation>gleich</translation>
    </message>
</context>
<context>
    <name>flipside::gui::LimitsEditor</name>
    <message>
        <source>a change of the limits</source>
        <translation>Änderung der Grenzwerte</translation>
    </message>
</context>
<context>
    <name>flipside::gui::LimitsPanel</name>
    <message>
        <source>Limits of</source>
        <translation>Grenzwerte für</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>This pair</source>
        <translation>Dieses Paar</translation>
    </message>
    <message>
        <source>Add a limit</source>
        <translation>Grenzwert hinzufügen</translation>
    </message>
    <message>
        <source>Ignore the selected region</source>
        <translation>Gewählten Bereich ignorieren</translation>
    </message>
    <message>
        <source>Drag with Shift on the image to select a region.</source>
        <translation>Ziehen Sie mit Umschalt im Bild, um einen Bereich zu wählen.</translation>
    </message>
    <message>
        <source>Save to flipside.toml</source>
        <translation>In flipside.toml speichern</translation>
    </message>
    <message>
        <source>The file is among the references, where the command line finds it too.</source>
        <translation>Die Datei liegt bei den Referenzen, wo auch die Kommandozeile sie findet.</translation>
    </message>
    <message>
        <source>Not saved yet.</source>
        <translation>Noch nicht gespeichert.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Fail if %1 is above</source>
        <translation>Nicht bestanden, wenn %1 über</translation>
    </message>
    <message>
        <source>Fail if %1 is below</source>
        <translation>Nicht bestanden, wenn %1 unter</translation>
    </message>
    <message>
        <source>Ignore %1</source>
        <translation>%1 ignorieren</translation>
    </message>
    <message>
        <source>Rules for this pair: %1</source>
        <translation>Regeln für dieses Paar: %1</translation>
    </message>
    <message>
        <source>This limit is set for more pairs. It can be changed here, but not removed.</source>
        <translation>Dieser Grenzwert gilt für weitere Paare. Er lässt sich hier ändern, aber nicht entfernen.</translation>
    </message>
    <message>
        <source>The selected pair has limits or regions of its own, from a rule or from its folder&apos;s flipside.toml. Choose This pair to see them.</source>
        <translation>Das gewählte Paar hat eigene Grenzwerte oder Bereiche, aus einer Regel oder der flipside.toml seines Ordners. „Dieses Paar“ zeigt sie.</translation>
    </message>
    <message>
        <source>Ignore by a mask…</source>
        <translation>Mit einer Maske ignorieren …</translation>
    </message>
    <message>
        <source>An image that is white where a difference does not count</source>
        <translation>Ein Bild, das weiß ist, wo ein Unterschied nicht zählt</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Ignore the white of %1</source>
        <translation>Das Weiße von %1 ignorieren</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>In %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::MainToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrik</translation>
    </message>
    <message>
        <source>The metric of the heat map, the timeline and the statistics</source>
        <translation>Die Metrik der Heatmap, der Zeitleiste und der Statistik</translation>
    </message>
    <message>
        <source>against the reference</source>
        <translation>gegen die Referenz</translation>
    </message>
    <message>
        <source>against %1</source>
        <translation>gegen %1</translation>
    </message>
    <message>
        <source>Worst region</source>
        <translation>Schlechtester Bereich</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>In Ordnung</translation>
    </message>
    <message>
        <source>Needs work</source>
        <translation>Nacharbeit nötig</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>What is compared</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>With map</source>
        <translation>Mit Karte</translation>
    </message>
    <message>
        <source>Flip-book</source>
        <translation>Daumenkino</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Wischblende</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Vorzeichen</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>Alle Versionen</translation>
    </message>
    <message>
        <source>All maps</source>
        <translation>Alle Karten</translation>
    </message>
    <message>
        <source>Which is better</source>
        <translation>Was ist besser</translation>
    </message>
    <message>
        <source>Map: %1</source>
        <translation>Karte: %1</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>The EXR layer to show and to score</source>
        <translation>Die EXR-Ebene, die gezeigt und bewertet wird</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Alle Ebenen</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptebene</translation>
    </message>
    <message>
        <source>Matte</source>
        <translation>Matte</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
</context>
<context>
    <name>flipside::gui::MainWindow</name>
    <message>
        <source>OpenGL failed, so the CPU paints the images now: %1</source>
        <translation>OpenGL ist fehlgeschlagen, daher zeichnet jetzt die CPU die Bilder: %1</translation>
    </message>
    <message>
        <source>The plugin %1 was not loaded: %2</source>
        <translation>Das Plugin %1 wurde nicht geladen: %2</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open a comparison…</source>
        <translation>Vergleich öffnen …</translation>
    </message>
    <message>
        <source>Add a test folder…</source>
        <translation>Testordner hinzufügen …</translation>
    </message>
    <message>
        <source>Open results…</source>
        <translation>Ergebnisse öffnen …</translation>
    </message>
    <message>
        <source>Open the samples</source>
        <translation>Beispiele öffnen</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>Einstellungen …</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Keys and pointer</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>About Flipside and its plugins</source>
        <translation>Über Flipside und seine Plugins</translation>
    </message>
    <message>
        <source>These are stored results. Their images are not at %1.</source>
        <translation>Dies sind gespeicherte Ergebnisse. Ihre Bilder liegen nicht unter %1.</translation>
    </message>
    <message>
        <source>Close this version</source>
        <translation>Diese Version schließen</translation>
    </message>
    <message>
        <source>The tone curve is used, since %1.</source>
        <translation>Die Tonkurve wird verwendet: %1.</translation>
    </message>
    <message>
        <source>Open the sequence</source>
        <translation>Sequenz öffnen</translation>
    </message>
    <message>
        <source>Make this version the reference</source>
        <translation>Diese Version zur Referenz machen</translation>
    </message>
    <message>
        <source>Make this image the reference of all frames</source>
        <translation>Dieses Bild zur Referenz aller Frames machen</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>Befehl suchen…</translation>
    </message>
    <message>
        <source>This is one frame of %1.</source>
        <translation>Dies ist ein Frame von %1.</translation>
    </message>
    <message>
        <source>Your changes to the limits are not saved in %1.</source>
        <translation>Ihre Änderungen an den Grenzwerten sind nicht in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>%1 has changed on disk, and you have changes to its limits that are not saved.</source>
        <translation>%1 wurde auf dem Datenträger geändert, und Sie haben ungespeicherte Änderungen an den Grenzwerten darin.</translation>
    </message>
    <message>
        <source>Discard mine and reload</source>
        <translation>Meine verwerfen und neu laden</translation>
    </message>
    <message>
        <source>Compare with an image…</source>
        <translation>Mit einem Bild vergleichen …</translation>
    </message>
    <message>
        <source>Guide: what does a score mean?</source>
        <translation>Anleitung: Was bedeutet ein Wert?</translation>
    </message>
    <message>
        <source>%1 brings the controls back</source>
        <translation>%1 holt die Bedienelemente zurück</translation>
    </message>
</context>
<context>
    <name>flipside::gui::MetadataPanel</name>
    <message>
        <source>Metadata</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
</context>
<context>
    <name>flipside::gui::PairModel</name>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Each score is the worse of the colour&apos;s and the matte&apos;s.</source>
        <translation>Jeder Wert ist der schlechtere von Farbe und Matte.</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>Regel: %1</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>A file has changed since the review.</source>
        <translation>Eine Datei hat sich seit dem Review geändert.</translation>
    </message>
    <message>
        <source>This layer is the same, but the files are not. Select the pair to score its other layers.</source>
        <translation>Diese Ebene ist gleich, die Dateien sind es nicht. Wird das Paar gewählt, werden seine anderen Ebenen bewertet.</translation>
    </message>
    <message>
        <source>same?</source>
        <translation>gleich?</translation>
    </message>
    <message>
        <source>same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>flipside::gui::PairPanel</name>
    <message>
        <source>Filter by name</source>
        <translation>Nach Name filtern</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Order and columns</source>
        <translation>Reihenfolge und Spalten</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>Only the pairs that failed</source>
        <translation>Nur die fehlgeschlagenen Paare</translation>
    </message>
    <message>
        <source>Only the pairs that you have not marked yet</source>
        <translation>Nur die noch nicht markierten Paare</translation>
    </message>
    <message>
        <source>In the order of the names</source>
        <translation>Nach Namen geordnet</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>Schlechteste zuerst</translation>
    </message>
    <message>
        <source>A column for %1</source>
        <translation>Eine Spalte für %1</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>Alle %1</translation>
    </message>
    <message>
        <source>Failed %1</source>
        <translation>Fehler %1</translation>
    </message>
    <message>
        <source>To do %1</source>
        <translation>Offen %1</translation>
    </message>
    <message>
        <source>Only the pairs that need attention</source>
        <translation>Nur die Paare, die Aufmerksamkeit brauchen</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>Prüfen %1</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ParameterEditor</name>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>This monitor</source>
        <translation>Dieser Monitor</translation>
    </message>
    <message>
        <source>%1: automatic</source>
        <translation>%1: automatisch</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ProbePanel</name>
    <message>
        <source>Pixel values</source>
        <translation>Pixelwerte</translation>
    </message>
    <message>
        <source>Pixel x %1, y %2</source>
        <translation>Pixel x %1, y %2</translation>
    </message>
    <message>
        <source>Point at a pixel</source>
        <translation>Auf ein Pixel zeigen</translation>
    </message>
    <message>
        <source>The numbers in the file and, where they differ from those, the linear values. Right-click to copy.</source>
        <translation>Die Zahlen in der Datei und, wo sie davon abweichen, die linearen Werte. Rechtsklick kopiert.</translation>
    </message>
    <message>
        <source>%1, without the causes</source>
        <translation>%1, ohne die Ursachen</translation>
    </message>
</context>
<context>
    <name>flipside::gui::RegionColorsPanel</name>
    <message>
        <source>Mean colour</source>
        <translation>Mittlere Farbe</translation>
    </message>
    <message>
        <source>In linear light, before any view. The stops are above 0 where the test is brighter.</source>
        <translation>In linearem Licht, vor jeder Ansicht. Die Blenden liegen über 0, wo der Test heller ist.</translation>
    </message>
    <message>
        <source>Mean colour of the region, without the causes</source>
        <translation>Mittlere Farbe des Bereichs, ohne die Ursachen</translation>
    </message>
    <message>
        <source>Mean colour of the region</source>
        <translation>Mittlere Farbe des Bereichs</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Blenden</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>Luminanz</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ReviewPanel</name>
    <message>
        <source>Marks and notes</source>
        <translation>Markierungen und Notizen</translation>
    </message>
    <message>
        <source>Delete the note</source>
        <translation>Notiz löschen</translation>
    </message>
    <message>
        <source>Changed since</source>
        <translation>Seither geändert</translation>
    </message>
    <message>
        <source>Reviewed: %1 of %2</source>
        <translation>Geprüft: %1 von %2</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Reviewer</name>
    <message>
        <source>The reference is the same file already.</source>
        <translation>Die Referenz ist schon dieselbe Datei.</translation>
    </message>
    <message>
        <source>%1 is as it was.</source>
        <translation>%1 ist wieder wie zuvor.</translation>
    </message>
    <message>
        <source>the mark on %1</source>
        <translation>Markierung von %1</translation>
    </message>
    <message>
        <source>the note on %1</source>
        <translation>Notiz zu %1</translation>
    </message>
    <message>
        <source>deleting a note on %1</source>
        <translation>Löschen einer Notiz zu %1</translation>
    </message>
    <message>
        <source>an approval</source>
        <translation>Übernahme</translation>
    </message>
    <message>
        <source>Approved %1. Undo takes it back.</source>
        <translation>%1 wurde übernommen. „Rückgängig“ nimmt das zurück.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::SettingsPanel</name>
    <message>
        <source>Restore defaults</source>
        <translation>Standard wiederherstellen</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation>Nicht geändert: %1.</translation>
    </message>
    <message>
        <source>Colour spaces</source>
        <translation>Farbräume</translation>
    </message>
    <message>
        <source>Not colour, so not converted</source>
        <translation>Keine Farbe, daher nicht umgerechnet</translation>
    </message>
</context>
<context>
    <name>flipside::gui::StartPage</name>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Drop the folder or image that is known to be right.</source>
        <translation>Ordner oder Bild hier ablegen, das als richtig gilt.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Drop the folder or image to check. Several are opened as versions.</source>
        <translation>Ordner oder Bild zum Prüfen hier ablegen. Mehrere werden als Versionen geöffnet.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent comparisons</source>
        <translation>Zuletzt geöffnete Vergleiche</translation>
    </message>
    <message>
        <source>Back to the comparison</source>
        <translation>Zurück zum Vergleich</translation>
    </message>
    <message>
        <source>Open the samples</source>
        <translation>Beispiele öffnen</translation>
    </message>
    <message>
        <source>See where two renders differ, and how much the eye will notice.</source>
        <translation>Sehen Sie, wo sich zwei Renderings unterscheiden und wie sehr es auffällt.</translation>
    </message>
    <message>
        <source>View it alone</source>
        <translation>Allein ansehen</translation>
    </message>
    <message>
        <source>A failure with a cause, a changed layer, and a pop in a sequence</source>
        <translation>Ein Fehlschlag mit Ursache, eine geänderte Ebene und ein Aufblitzen in einer Sequenz</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Guide: what does a score mean?</source>
        <translation>Anleitung: Was bedeutet ein Wert?</translation>
    </message>
</context>
<context>
    <name>flipside::gui::StatisticsPanel</name>
    <message>
        <source>Overlay a version</source>
        <translation>Version überlagern</translation>
    </message>
    <message>
        <source>Show a second version&apos;s numbers and histogram too</source>
        <translation>Auch Zahlen und Histogramm einer zweiten Version zeigen</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Weighted histogram</source>
        <translation>Gewichtetes Histogramm</translation>
    </message>
    <message>
        <source>Where the total error comes from: each bar is a count of pixels times their error.</source>
        <translation>Woher der Gesamtfehler kommt: Jeder Balken ist eine Pixelzahl mal ihr Fehler.</translation>
    </message>
    <message>
        <source>Shift-drag on the image to measure a region.</source>
        <translation>Mit Umschalt ziehen, um einen Bereich zu messen.</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>Keine Überlagerung</translation>
    </message>
    <message>
        <source>Overlay %1</source>
        <translation>%1 überlagern</translation>
    </message>
    <message>
        <source>%1, whole image</source>
        <translation>%1, ganzes Bild</translation>
    </message>
    <message>
        <source>%1, %2 × %3 at x %4, y %5</source>
        <translation>%1, %2 × %3 bei x %4, y %5</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Weighted median</source>
        <translation>Gewichteter Median</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Matte</source>
        <translation>Matte</translation>
    </message>
    <message>
        <source>%1, without the causes</source>
        <translation>%1, ohne die Ursachen</translation>
    </message>
    <message>
        <source>Shift-click on the image to measure all of it again.</source>
        <translation>Umschalt-Klick ins Bild misst wieder das ganze.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Stop or resume the work in the background</source>
        <translation>Die Arbeit im Hintergrund anhalten oder fortsetzen</translation>
    </message>
    <message>
        <source>Reading the folders…</source>
        <translation>Ordner werden gelesen …</translation>
    </message>
    <message>
        <source>Finding the exposure range…</source>
        <translation>Belichtungsbereich wird ermittelt …</translation>
    </message>
    <message>
        <source>Scored %1 of %2</source>
        <translation>%1 von %2 bewertet</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Worst region %1</source>
        <translation>Problemstelle %1</translation>
    </message>
    <message>
        <source>%1 in %2 ms on %3</source>
        <translation>%1 in %2 ms mit %3</translation>
    </message>
    <message>
        <source>Painting on the CPU</source>
        <translation>Zeichnen auf der CPU</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Frames per second</source>
        <translation>Frames pro Sekunde</translation>
    </message>
    <message>
        <source>fps</source>
        <translation>fps</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>The frame on view. Type a number to go there.</source>
        <translation>Der angezeigte Frame. Geben Sie eine Nummer ein, um dorthin zu springen.</translation>
    </message>
    <message>
        <source>Each frame&apos;s score. Drag along it to scrub. Red marks a failure, stripes a missing frame, amber dots a gap in the numbers, and the blue line the frames that are in memory.</source>
        <translation>Der Wert jedes Frames. Ziehen wechselt den Frame. Rot zeigt einen Fehlschlag, Streifen einen fehlenden Frame, gelbe Punkte eine Lücke in den Nummern und die blaue Linie die Frames im Speicher.</translation>
    </message>
    <message>
        <source>The frames per second that are reached</source>
        <translation>Die erreichten Frames pro Sekunde</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ValueTable</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
</context>
<context>
    <name>flipside::gui::VerdictBar</name>
    <message>
        <source>Is that a lot?</source>
        <translation>Ist das viel?</translation>
    </message>
    <message>
        <source>Is that a lot? Click for a scale with pictures.</source>
        <translation>Ist das viel? Ein Klick zeigt eine Skala mit Bildern.</translation>
    </message>
    <message>
        <source>Show without it</source>
        <translation>Ohne das anzeigen</translation>
    </message>
    <message>
        <source>Undo the causes on screen, to see what remains. No score, verdict or export changes.</source>
        <translation>Die Ursachen auf dem Bildschirm aufheben, um zu sehen, was bleibt. Werte, Urteile und Exporte ändern sich nicht.</translation>
    </message>
    <message>
        <source>Show the layer</source>
        <translation>Ebene zeigen</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>Vergleichen mit …</translation>
    </message>
    <message>
        <source>Every pixel is the same.</source>
        <translation>Jedes Pixel ist gleich.</translation>
    </message>
    <message>
        <source>Every pixel of this layer is the same.</source>
        <translation>Jedes Pixel dieser Ebene ist gleich.</translation>
    </message>
    <message>
        <source>Pause to see the cause.</source>
        <translation>Halten Sie an, um die Ursache zu sehen.</translation>
    </message>
    <message>
        <source>Looking for a cause…</source>
        <translation>Ursache wird gesucht …</translation>
    </message>
    <message>
        <source>If the file is meant so, set its colour space to %1 under Settings.</source>
        <translation>Ist die Datei so gemeint, lässt sich ihr Farbraum unter Einstellungen auf %1 setzen.</translation>
    </message>
    <message>
        <source>No limit is set, so this says how the worst region looks. Set one under Limits.</source>
        <translation>Ohne Grenzwert steht hier, wie die größte Problemstelle aussieht. Unter Grenzwerte lässt sich einer setzen.</translation>
    </message>
    <message>
        <source>%1, limit %2</source>
        <translation>%1, Grenze %2</translation>
    </message>
    <message>
        <source>%1 is being written. It will be shown when it is complete.</source>
        <translation>%1 wird gerade geschrieben und erscheint, sobald die Datei vollständig ist.</translation>
    </message>
    <message>
        <source>There is nothing to compare this with yet.</source>
        <translation>Es gibt noch nichts zum Vergleichen.</translation>
    </message>
    <message>
        <source>These differ: %1.</source>
        <translation>Diese weichen ab: %1.</translation>
    </message>
    <message>
        <source>The verdict by the limits, as a report gives it.</source>
        <translation>Das Urteil nach den Grenzwerten, wie in einem Bericht.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Back to the layer that the verdict is of</source>
        <translation>Zurück zur Ebene, für die das Urteil gilt</translation>
    </message>
    <message>
        <source>Every pixel that is not ignored is the same.</source>
        <translation>Jedes nicht ignorierte Pixel ist gleich.</translation>
    </message>
    <message>
        <source>You are looking at %1, which is not judged.</source>
        <translation>Zu sehen ist %1; diese Ebene wird nicht beurteilt.</translation>
    </message>
    <message>
        <source>The test has a NaN or an infinity at x %1, y %2.</source>
        <translation>Der Test hat NaN oder Unendlich bei x %1, y %2.</translation>
    </message>
    <message>
        <source>%1% is ignored, and counts as no difference.</source>
        <translation>%1 % werden ignoriert und zählen als kein Unterschied.</translation>
    </message>
    <message>
        <source>%1 against the reference:</source>
        <translation>%1 gegen die Referenz:</translation>
    </message>
</context>
<context>
    <name>flipside::gui::VersionPanel</name>
    <message>
        <source>Versions</source>
        <translation>Versionen</translation>
    </message>
    <message>
        <source>Closest to the reference first, by the mean over the frames that all of them have</source>
        <translation>Die der Referenz nächste zuerst, nach dem Mittel über die Frames, die alle haben</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Where the line levels off, more effort stops paying.</source>
        <translation>Wo die Linie abflacht, lohnt mehr Aufwand nicht mehr.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Ärgster</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The scores are over the frames that all versions have.</source>
        <translation>Die Werte gelten für die Frames, die alle Versionen haben.</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ViewDialog</name>
    <message>
        <source>Config</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>View</source>
        <translation>View</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Look</translation>
    </message>
    <message>
        <source>Score through this view</source>
        <translation>Durch diesen View bewerten</translation>
    </message>
    <message>
        <source>The scores then say what an audience will see, and leave out what the view clips.</source>
        <translation>Die Werte sagen dann, was das Publikum sieht, und lassen aus, was der View abschneidet.</translation>
    </message>
    <message>
        <source>OpenColorIO view</source>
        <translation>OpenColorIO-View</translation>
    </message>
    <message>
        <source>None: the built-in ACES view</source>
        <translation>Keine: der eingebaute ACES-View</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen …</translation>
    </message>
    <message>
        <source>The view&apos;s own</source>
        <translation>Der des Views</translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation>Nicht geändert: %1.</translation>
    </message>
    <message>
        <source>Show the pictures through this view</source>
        <translation>Die Bilder durch diesen View zeigen</translation>
    </message>
    <message>
        <source>Built-in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>The ACES configs that are part of OpenColorIO</source>
        <translation>Die ACES-Konfigurationen, die zu OpenColorIO gehören</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ViewPicker</name>
    <message>
        <source>View</source>
        <translation>View</translation>
    </message>
    <message>
        <source>How HDR is brought to the screen. LDR is shown as it is.</source>
        <translation>Wie HDR auf den Bildschirm kommt. LDR wird unverändert gezeigt.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>ACES curve</source>
        <translation>ACES-Kurve</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Look</translation>
    </message>
    <message>
        <source>The simple curve that FLIP assumes. It is brighter than OpenColorIO&apos;s ACES view.</source>
        <translation>Die einfache Kurve, die FLIP annimmt. Sie ist heller als der ACES-View von OpenColorIO.</translation>
    </message>
    <message>
        <source>No look</source>
        <translation>Kein Look</translation>
    </message>
    <message>
        <source>OpenColorIO view…</source>
        <translation>OpenColorIO-View…</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatisch: %1</translation>
    </message>
</context>
<context>
    <name>flipside::gui::WarningsPanel</name>
    <message>
        <source>This pair</source>
        <translation>Dieses Paar</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>Nichts braucht Aufmerksamkeit.</translation>
    </message>
    <message>
        <source>Compare all layers</source>
        <translation>Alle Ebenen vergleichen</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Workbench</name>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Kernel inspector</source>
        <translation>Kernel-Inspektor</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Fenster</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Review</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versionen</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Only the pictures</source>
        <translation>Nur die Bilder</translation>
    </message>
</context>
</TS>
