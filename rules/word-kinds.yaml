# Words of one kind. When corrected examples show some of a line, `exttok learn` writes its rule for all of that line.
months:
  - January February March April May June July August September October November December
    Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec
  - Januar Februar März April Mai Juni Juli August September Oktober November Dezember
  - janvier février mars avril mai juin juillet août septembre octobre novembre décembre
  - enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
  - gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
  - janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
  - januari februari maart april mei juni juli augustus september oktober november december
weekdays:
  - Monday Tuesday Wednesday Thursday Friday Saturday Sunday
  - Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag
  - lundi mardi mercredi jeudi vendredi samedi dimanche
  - lunes martes miércoles jueves viernes sábado domingo
  - lunedì martedì mercoledì giovedì venerdì sabato domenica
  - segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo
  - maandag dinsdag woensdag donderdag vrijdag zaterdag zondag
lengths of time:
  - second seconds minute minutes hour hours day days night nights week weeks month months year years
    sec secs min mins hr hrs wk wks yr yrs
  - Sekunde Sekunden Minute Minuten Stunde Stunden Tag Tage Tagen Woche Wochen Monat Monate Monaten Jahr Jahre Jahren
  - seconde secondes minute minutes heure heures jour jours semaine semaines mois an ans
  - segundo segundos minuto minutos hora horas día días semana semanas mes meses año años
  - secondo secondi minuto minuti ora ore giorno giorni settimana settimane mese mesi anno anni
  - segundo segundos minuto minutos hora horas dia dias semana semanas mês meses ano anos
  - seconde seconden minuut minuten uur uren dag dagen week weken maand maanden jaar jaren
numbers in words:
  - one two three four five six seven eight nine ten eleven twelve
  - eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf
  - deux trois quatre cinq six sept huit neuf dix onze douze
  - uno dos tres cuatro cinco seis siete ocho nueve diez once doce
  - due tre quattro cinque sei sette otto nove dieci undici dodici
  - dois duas três quatro cinco seis sete oito nove dez onze doze
  - twee drie vier vijf zes zeven acht negen tien elf twaalf
Greek letters:
  - alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi
    psi omega
  - α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π ρ σ τ υ φ χ ψ ω
