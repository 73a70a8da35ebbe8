<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
  <context>
    <name>machsel</name>
    <message>
      <source>Owned, but given no work: {machines}.</source>
      <translation>Posiadane, ale bez przydzielonej pracy: {machines}.</translation>
    </message>
    <message>
      <source>The dates cannot all be kept.</source>
      <translation>Nie da się dotrzymać wszystkich terminów.</translation>
    </message>
    <message>
      <source>The deadline cannot be met.</source>
      <translation>Terminu nie da się dotrzymać.</translation>
    </message>
    <message>
      <source>No plan was found.</source>
      <translation>Nie znaleziono planu.</translation>
    </message>
    <message>
      <source>finish on {finish}</source>
      <translation>zakończ pracę {finish}</translation>
    </message>
    <message>
      <source>finish in {finish}</source>
      <translation>zakończ pracę w ciągu {finish}</translation>
    </message>
    <message>
      <source>{steps} and {ending}.</source>
      <translation>{steps} i {ending}.</translation>
    </message>
    <message>
      <source>Buy nothing: {steps}</source>
      <translation>Nic nie kupuj: {steps}</translation>
    </message>
    <message>
      <source>Buy nothing: the machines you own finish on {finish}.</source>
      <translation>Nic nie kupuj: posiadane maszyny zakończą pracę {finish}.</translation>
    </message>
    <message>
      <source>Buy nothing: the machines you own finish in {finish}.</source>
      <translation>Nic nie kupuj: posiadane maszyny zakończą pracę w ciągu {finish}.</translation>
    </message>
    <message>
      <source>The total cost is {total} in present value.</source>
      <translation>Koszt całkowity wynosi {total} w wartości bieżącej.</translation>
    </message>
    <message>
      <source>The total cost is {total}.</source>
      <translation>Koszt całkowity wynosi {total}.</translation>
    </message>
    <message numerus="yes">
      <source>buy {n} machines</source>
      <comment>buy {n} machine</comment>
      <translation>
        <numerusform>kup {n} maszynę</numerusform>
        <numerusform>kup {n} maszyny</numerusform>
        <numerusform>kup {n} maszyn</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>lease {n} machines</source>
      <comment>lease {n} machine</comment>
      <translation>
        <numerusform>weź w leasing {n} maszynę</numerusform>
        <numerusform>weź w leasing {n} maszyny</numerusform>
        <numerusform>weź w leasing {n} maszyn</numerusform>
      </translation>
    </message>
    <message>
      <source>add shifts</source>
      <translation>dodaj zmiany</translation>
    </message>
    <message>
      <source>send work out</source>
      <translation>zleć kooperantom</translation>
    </message>
    <message>
      <source>Buy nothing</source>
      <translation>Bez zakupów</translation>
    </message>
    <message>
      <source>Total cost: {total}</source>
      <translation>Koszt całkowity: {total}</translation>
    </message>
    <message>
      <source>Total cost in present value:
{total}</source>
      <translation>Koszt całkowity, wartość bieżąca:
{total}</translation>
    </message>
    <message numerus="yes">
      <source>buy {n} machines for {price}</source>
      <comment>buy {n} machine for {price}</comment>
      <translation>
        <numerusform>kup {n} maszynę za {price}</numerusform>
        <numerusform>kup {n} maszyny za {price}</numerusform>
        <numerusform>kup {n} maszyn za {price}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>lease {n} machines for {rent}</source>
      <comment>lease {n} machine for {rent}</comment>
      <translation>
        <numerusform>weź w leasing {n} maszynę za {rent}</numerusform>
        <numerusform>weź w leasing {n} maszyny za {rent}</numerusform>
        <numerusform>weź w leasing {n} maszyn za {rent}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>run {n} machines on extra shifts</source>
      <comment>run {n} machine on extra shifts</comment>
      <translation>
        <numerusform>uruchom dodatkowe zmiany na {n} maszynie</numerusform>
        <numerusform>uruchom dodatkowe zmiany na {n} maszynach</numerusform>
        <numerusform>uruchom dodatkowe zmiany na {n} maszynach</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>send {n} operations out</source>
      <comment>send {n} operation out</comment>
      <translation>
        <numerusform>zleć w kooperacji {n} operację</numerusform>
        <numerusform>zleć w kooperacji {n} operacje</numerusform>
        <numerusform>zleć w kooperacji {n} operacji</numerusform>
      </translation>
    </message>
    <message>
      <source>The soonest finish takes no account of the due dates.</source>
      <translation>Najwcześniejsze zakończenie nie uwzględnia terminów zleceń.</translation>
    </message>
    <message>
      <source>The soonest finish found is {finish}.</source>
      <translation>Najwcześniejsze znalezione zakończenie: {finish}.</translation>
    </message>
    <message>
      <source>The work ends at {finish}.</source>
      <translation>Praca kończy się po {finish}.</translation>
    </message>
    <message>
      <source>The work ends at {finish}, exactly on the deadline.</source>
      <translation>Praca kończy się po {finish}, dokładnie w terminie.</translation>
    </message>
    <message>
      <source>The work ends at {finish}, which is {margin} before the deadline of {deadline}.</source>
      <translation>Praca kończy się po {finish}, czyli {margin} przed terminem ({deadline}).</translation>
    </message>
    <message>
      <source>The work ends at {finish}, which is {margin} after the deadline of {deadline}.</source>
      <translation>Praca kończy się po {finish}, czyli {margin} po terminie ({deadline}).</translation>
    </message>
    <message>
      <source>The work ends on {finish}.</source>
      <translation>Praca kończy się {finish}.</translation>
    </message>
    <message>
      <source>The work ends on {finish}, after the deadline of {deadline} but before the shop opens again.</source>
      <translation>Praca kończy się {finish}, po terminie ({deadline}), ale przed ponownym otwarciem zakładu.</translation>
    </message>
    <message>
      <source>The work ends on {finish}, with no working time left before the deadline of {deadline}.</source>
      <translation>Praca kończy się {finish}, bez zapasu czasu roboczego przed terminem ({deadline}).</translation>
    </message>
    <message>
      <source>The work ends on {finish}, {margin} before the deadline of {deadline}.</source>
      <translation>Praca kończy się {finish}, czyli {margin} przed terminem ({deadline}).</translation>
    </message>
    <message>
      <source>The work ends on {finish}, {margin} after the deadline of {deadline}.</source>
      <translation>Praca kończy się {finish}, czyli {margin} po terminie ({deadline}).</translation>
    </message>
    <message>
      <source>Proven cheapest: no plan costs less.</source>
      <translation>Udowodniono, że jest najtańszy: żaden plan nie kosztuje mniej.</translation>
    </message>
    <message>
      <source>Proven soonest: no plan finishes earlier.</source>
      <translation>Udowodniono, że jest najszybszy: żaden plan nie kończy się wcześniej.</translation>
    </message>
    <message>
      <source>Not proven cheapest: a cheaper plan may exist.</source>
      <translation>Nie udowodniono, że jest najtańszy: może istnieć tańszy plan.</translation>
    </message>
    <message>
      <source>Not proven soonest: a quicker plan may exist.</source>
      <translation>Nie udowodniono, że jest najszybszy: może istnieć szybszy plan.</translation>
    </message>
    <message>
      <source>Proven cheapest, to the nearest cent.</source>
      <translation>Udowodniono, że jest najtańszy, z dokładnością do grosza.</translation>
    </message>
    <message>
      <source>Not proven cheapest: a longer search could save at most {gap}.</source>
      <translation>Nie udowodniono, że jest najtańszy: dłuższe szukanie oszczędzi najwyżej {gap}.</translation>
    </message>
    <message>
      <source>Not proven soonest: no plan can finish before {finish}.</source>
      <translation>Nie udowodniono, że jest najszybszy: żaden plan nie skończy się wcześniej niż {finish}.</translation>
    </message>
    <message>
      <source>Not proven soonest: a longer search could gain at most {gap}.</source>
      <translation>Nie udowodniono, że jest najszybszy: dłuższe szukanie skróci go najwyżej o {gap}.</translation>
    </message>
    <message>
      <source>This rests on what was assumed or left out:</source>
      <translation>Wynik opiera się na tym, co założono lub pominięto:</translation>
    </message>
    <message>
      <source>The deadline of {deadline} allows {time} of working time.</source>
      <translation>Termin {deadline} daje {time} czasu roboczego.</translation>
    </message>
    <message>
      <source>Start with the cheapest machine of every station.</source>
      <translation>Zacznij od najtańszej maszyny na każdym stanowisku.</translation>
    </message>
    <message>
      <source>Add {machine}: {station} has the longest block ({time}) that a machine can relieve.</source>
      <translation>Dodaj maszynę {machine}: stanowisko {station} ma najdłuższy blok ({time}), który można odciążyć maszyną.</translation>
    </message>
    <message>
      <source>Add {machine}: no block can be relieved, and of the stations with a machine left, {station} has the most critical time ({time}).</source>
      <translation>Dodaj maszynę {machine}: żadnego bloku nie da się odciążyć, a spośród stanowisk, do których można dodać maszynę, najwięcej czasu krytycznego ({time}) ma stanowisko {station}.</translation>
    </message>
    <message>
      <source>Add {machine}: no station on the critical path has a machine left.</source>
      <translation>Dodaj maszynę {machine}: do żadnego stanowiska na ścieżce krytycznej nie można już dodać maszyny.</translation>
    </message>
    <message>
      <source>Remove {machine}: of the stations with a machine to spare, {station} has the least critical time ({time}).</source>
      <translation>Usuń maszynę {machine}: spośród stanowisk, które mogą oddać maszynę, najmniej czasu krytycznego ({time}) ma stanowisko {station}.</translation>
    </message>
    <message>
      <source>owned</source>
      <translation>posiadana</translation>
    </message>
    <message>
      <source>to buy</source>
      <translation>do kupienia</translation>
    </message>
    <message>
      <source>to lease</source>
      <translation>w leasing</translation>
    </message>
    <message>
      <source>supplier</source>
      <translation>kooperant</translation>
    </message>
    <message>
      <source>the shop's own</source>
      <translation>zakładowe</translation>
    </message>
    <message>
      <source>Shifts: {pattern}</source>
      <translation>Zmiany: {pattern}</translation>
    </message>
    <message>
      <source>Available from: {start}</source>
      <translation>Dostępna od: {start}</translation>
    </message>
    <message>
      <source>Lead time: {time}</source>
      <translation>Czas realizacji: {time}</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Koszt całkowity</translation>
    </message>
    <message>
      <source>Cash by year, against buying nothing</source>
      <translation>Przepływy w kolejnych latach wobec wariantu bez zakupów</translation>
    </message>
    <message>
      <source>What the plan pays out, by year</source>
      <translation>Wydatki planu w kolejnych latach</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Teraz</translation>
    </message>
    <message>
      <source>A bar for each year; the line is the running total.</source>
      <translation>Słupki to kolejne lata, a linia to suma narastająca.</translation>
    </message>
    <message>
      <source>Some of the work has no machine.</source>
      <translation>Do części pracy nie ma maszyny.</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>Zalecany</translation>
    </message>
    <message>
      <source>Buy only</source>
      <translation>Tylko zakup</translation>
    </message>
    <message>
      <source>Lease</source>
      <translation>Leasing</translation>
    </message>
    <message>
      <source>buy {machine}</source>
      <translation>kupić {machine}</translation>
    </message>
    <message>
      <source>lease {machine}</source>
      <translation>wziąć w leasing {machine}</translation>
    </message>
    <message>
      <source>run {machine} on "{pattern}"</source>
      <translation>przestawić {machine} na system zmian „{pattern}”</translation>
    </message>
    <message>
      <source>send work to {supplier}</source>
      <translation>zlecać pracę kooperantowi {supplier}</translation>
    </message>
    <message>
      <source>use the machines you own, as they work now</source>
      <translation>pracować na posiadanych maszynach, w dotychczasowych godzinach</translation>
    </message>
    <message>
      <source>The case needs a longer time limit: the search has hardly begun.</source>
      <translation>Ocena wymaga dłuższego limitu czasu: obliczenia ledwie się zaczęły.</translation>
    </message>
    <message>
      <source>There is no case to make: nothing on offer can keep the dates.</source>
      <translation>Nie ma czego porównywać: nic z oferty nie pozwala dotrzymać terminów.</translation>
    </message>
    <message>
      <source>There is no case yet: no plan that keeps the dates was found.</source>
      <translation>Na razie nie ma czego porównywać: nie znaleziono planu, który dotrzymuje terminów.</translation>
    </message>
    <message>
      <source>Buy nothing: no purchase or lease pays for itself.</source>
      <translation>Nic nie kupuj: żaden zakup ani leasing się nie zwraca.</translation>
    </message>
    <message>
      <source>Buy nothing: no purchase or lease was found that pays for itself.</source>
      <translation>Nic nie kupuj: nie znaleziono zakupu ani leasingu, który by się zwrócił.</translation>
    </message>
    <message>
      <source>This plan costs the same as buying nothing.</source>
      <translation>Ten plan kosztuje tyle samo, co wariant bez zakupów.</translation>
    </message>
    <message>
      <source>On this one order book, the plan costs {npv} less than buying nothing.</source>
      <translation>Przy tym jednym portfelu zleceń plan kosztuje o {npv} mniej niż wariant bez zakupów.</translation>
    </message>
    <message>
      <source>The plan costs {npv} less than buying nothing, in present value.</source>
      <translation>Plan kosztuje o {npv} mniej niż wariant bez zakupów, w wartości bieżącej.</translation>
    </message>
    <message>
      <source>An outlay of {outlay} pays back in {time}, and beats buying nothing by {npv} in present value.</source>
      <translation>Nakład {outlay} zwraca się w {time} i daje {npv} wartości bieżącej netto wobec wariantu bez zakupów.</translation>
    </message>
    <message>
      <source>The plan: {items}.</source>
      <translation>Plan: {items}.</translation>
    </message>
    <message>
      <source>The plan needs an outlay of {sum}</source>
      <translation>Plan wymaga nakładu {sum}</translation>
    </message>
    <message>
      <source>The plan costs {sum} in all</source>
      <translation>Plan kosztuje łącznie {sum}</translation>
    </message>
    <message>
      <source>{cost}; buying nothing was not tried.</source>
      <translation>{cost}; wariantu bez zakupów nie sprawdzono.</translation>
    </message>
    <message>
      <source>{cost}; with no new machine, the work cannot be done.</source>
      <translation>{cost}; bez nowej maszyny nie da się wykonać tej pracy.</translation>
    </message>
    <message>
      <source>{cost}; with no new machine, the dates cannot be kept.</source>
      <translation>{cost}; bez nowej maszyny nie da się dotrzymać terminów.</translation>
    </message>
    <message>
      <source>{cost}; with no new machine, no way to keep the dates was found.</source>
      <translation>{cost}; nie znaleziono sposobu, by dotrzymać terminów bez nowej maszyny.</translation>
    </message>
    <message numerus="yes">
      <source>{n} months</source>
      <comment>{n} month</comment>
      <translation>
        <numerusform>{n} miesiąc</numerusform>
        <numerusform>{n} miesiące</numerusform>
        <numerusform>{n} miesięcy</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} years</source>
      <comment>{n} year</comment>
      <translation>
        <numerusform>{n} rok</numerusform>
        <numerusform>{n} lata</numerusform>
        <numerusform>{n} lat</numerusform>
      </translation>
    </message>
    <message>
      <source>{fraction} years</source>
      <translation>{fraction} roku</translation>
    </message>
    <message>
      <source>Orders on time</source>
      <translation>Zlecenia na czas</translation>
    </message>
    <message>
      <source>Outlay, paid once</source>
      <translation>Nakład jednorazowy</translation>
    </message>
    <message>
      <source>Costs each year</source>
      <translation>Koszty roczne</translation>
    </message>
    <message>
      <source>Costs of the order book</source>
      <translation>Koszty portfela zleceń</translation>
    </message>
    <message>
      <source>leases and upkeep</source>
      <translation>leasing i utrzymanie</translation>
    </message>
    <message>
      <source>running costs</source>
      <translation>eksploatacja</translation>
    </message>
    <message>
      <source>extra shifts</source>
      <translation>dodatkowe zmiany</translation>
    </message>
    <message>
      <source>suppliers</source>
      <translation>kooperanci</translation>
    </message>
    <message>
      <source>late fees</source>
      <translation>kary umowne</translation>
    </message>
    <message>
      <source>Resale, back at the end</source>
      <translation>Odsprzedaż na koniec</translation>
    </message>
    <message>
      <source>Total cost, present value</source>
      <translation>Koszt łączny, wartość bieżąca</translation>
    </message>
    <message>
      <source>Saving each year</source>
      <translation>Oszczędność roczna</translation>
    </message>
    <message>
      <source>Payback</source>
      <translation>Okres zwrotu</translation>
    </message>
    <message>
      <source>Net present value</source>
      <translation>Wartość bieżąca netto</translation>
    </message>
    <message>
      <source>Saving against buying nothing</source>
      <translation>Oszczędność wobec braku zakupów</translation>
    </message>
    <message>
      <source>Certainty</source>
      <translation>Pewność</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nigdy</translation>
    </message>
    <message>
      <source>at once</source>
      <translation>od razu</translation>
    </message>
    <message>
      <source>{some} of {all}</source>
      <translation>{some} z {all}</translation>
    </message>
    <message>
      <source>not tried</source>
      <translation>nie sprawdzono</translation>
    </message>
    <message>
      <source>needs more time</source>
      <translation>potrzeba czasu</translation>
    </message>
    <message>
      <source>proven cheapest</source>
      <translation>na pewno najtańszy</translation>
    </message>
    <message>
      <source>best found</source>
      <translation>najlepszy znany</translation>
    </message>
    <message>
      <source>proven impossible</source>
      <translation>na pewno niemożliwy</translation>
    </message>
    <message>
      <source>none found</source>
      <translation>nie znaleziono</translation>
    </message>
    <message>
      <source>The options</source>
      <translation>Warianty</translation>
    </message>
    <message>
      <source>If demand changes</source>
      <translation>Jeśli popyt się zmieni</translation>
    </message>
    <message>
      <source>How sure this is</source>
      <translation>Na ile to pewne</translation>
    </message>
    <message>
      <source>What is left out</source>
      <translation>Czego nie uwzględniono</translation>
    </message>
    <message>
      <source>{option}: not tried, as the search ended first.</source>
      <translation>{option}: nie sprawdzono, bo obliczenia skończyły się wcześniej.</translation>
    </message>
    <message>
      <source>{option}: the work cannot be done, as there is no machine for {stations}.</source>
      <translation>{option}: pracy nie da się wykonać, bo brakuje maszyny do: {stations}.</translation>
    </message>
    <message>
      <source>{option}: it is proven that the hard dates cannot be kept.</source>
      <translation>{option}: udowodniono, że nie da się dotrzymać sztywnych terminów.</translation>
    </message>
    <message>
      <source>{option}: no plan that keeps the hard dates was found, though one may exist.</source>
      <translation>{option}: nie znaleziono planu, który dotrzymuje sztywnych terminów, choć może on istnieć.</translation>
    </message>
    <message>
      <source>no new machine was found to pay for itself</source>
      <translation>nie znaleziono nowej maszyny, która by się zwróciła</translation>
    </message>
    <message>
      <source>This was hardly searched, so a longer search may do far better.</source>
      <translation>Ten wariant ledwie zaczęto liczyć, więc dłuższe obliczenia mogą dać dużo lepszy wynik.</translation>
    </message>
    <message>
      <source>So there is no cost to compare with, and no saving is claimed.</source>
      <translation>Nie ma więc kosztu do porównania i nie podaje się żadnej oszczędności.</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>i jeszcze {count}</translation>
    </message>
    <message>
      <source>Late, with the fees counted: {orders}.</source>
      <translation>Spóźnione, z karami wliczonymi w koszt: {orders}.</translation>
    </message>
    <message>
      <source>Late in the least late schedule found: {orders}.</source>
      <translation>Spóźnione w najmniej spóźnionym ze znalezionych harmonogramów: {orders}.</translation>
    </message>
    <message>
      <source>With {percent}% more of every order</source>
      <translation>Gdy każde zlecenie jest o {percent}% większe</translation>
    </message>
    <message>
      <source>With {percent}% less of every order</source>
      <translation>Gdy każde zlecenie jest o {percent}% mniejsze</translation>
    </message>
    <message>
      <source>It beats buying nothing by {sum}.</source>
      <translation>Jest o {sum} tańszy od wariantu bez zakupów.</translation>
    </message>
    <message>
      <source>Orders on time: {some} of {all}.</source>
      <translation>Zlecenia na czas: {some} z {all}.</translation>
    </message>
    <message>
      <source>The cheapest plan found then costs {sum}: {items}.</source>
      <translation>Najtańszy znaleziony plan kosztuje wtedy {sum}: {items}.</translation>
    </message>
    <message>
      <source>the choice seems not to pay: so far, buying nothing is {sum} cheaper</source>
      <translation>wybór zdaje się nie opłacać: jak dotąd wariant bez zakupów jest o {sum} tańszy</translation>
    </message>
    <message>
      <source>the choice seems to hold: nothing cheaper was found</source>
      <translation>wybór zdaje się bronić: nie znaleziono nic tańszego</translation>
    </message>
    <message>
      <source>the choice holds: nothing is cheaper</source>
      <translation>wybór się broni: nic nie jest tańsze</translation>
    </message>
    <message>
      <source>the choice still keeps the hard dates, but another is {sum} cheaper</source>
      <translation>wybór nadal pozwala dotrzymać sztywnych terminów, ale inny jest o {sum} tańszy</translation>
    </message>
    <message>
      <source>the choice does not pay: buying nothing is {sum} cheaper</source>
      <translation>wybór się nie opłaca: wariant bez zakupów jest o {sum} tańszy</translation>
    </message>
    <message>
      <source>the choice fails: it is proven that it cannot keep the hard dates</source>
      <translation>wybór zawodzi: udowodniono, że nie pozwala dotrzymać sztywnych terminów</translation>
    </message>
    <message>
      <source>the choice is in doubt: no plan with it was found to keep the hard dates</source>
      <translation>wybór jest niepewny: nie znaleziono dla niego planu, który dotrzymuje sztywnych terminów</translation>
    </message>
    <message>
      <source>the choice was not tried, as the time ran out</source>
      <translation>wyboru nie sprawdzono, bo zabrakło czasu</translation>
    </message>
    <message>
      <source>The recommended plan is proven cheapest.</source>
      <translation>Udowodniono, że zalecany plan jest najtańszy.</translation>
    </message>
    <message>
      <source>The recommended plan is at most {sum} above the cheapest.</source>
      <translation>Zalecany plan jest droższy od najtańszego najwyżej o {sum}.</translation>
    </message>
    <message>
      <source>A cheaper way to buy nothing may exist, which would shrink the saving.</source>
      <translation>Może istnieć tańszy plan bez zakupów, co zmniejszyłoby oszczędność.</translation>
    </message>
    <message>
      <source>It is proven to be at least {sum} in all.</source>
      <translation>Udowodniono, że wynosi ona łącznie co najmniej {sum}.</translation>
    </message>
    <message>
      <source>It is not proven that any would be left.</source>
      <translation>Nie udowodniono, że cokolwiek by z niej zostało.</translation>
    </message>
    <message>
      <source>A longer search may change the verdicts on demand.</source>
      <translation>Dłuższe obliczenia mogą zmienić ocenę dla innego popytu.</translation>
    </message>
    <message>
      <source>This weighs whole prices, and a year of any lease or upkeep, against one order book. No investment terms were given: the years, the interest and how many such order books make a year.</source>
      <translation>Pełne ceny oraz rok leasingu lub utrzymania są tu zestawione z jednym portfelem zleceń. Nie podano warunków inwestycji: liczby lat, oprocentowania i liczby takich portfeli w roku.</translation>
    </message>
    <message numerus="yes">
      <source>Judged over {n} years at {interest}% interest. Such order books in a year: {repeats}.</source>
      <comment>Judged over {n} year at {interest}% interest. Such order books in a year: {repeats}.</comment>
      <translation>
        <numerusform>Ocena za {n} rok przy stopie {interest}%. Liczba takich portfeli zleceń w roku: {repeats}.</numerusform>
        <numerusform>Ocena za {n} lata przy stopie {interest}%. Liczba takich portfeli zleceń w roku: {repeats}.</numerusform>
        <numerusform>Ocena za {n} lat przy stopie {interest}%. Liczba takich portfeli zleceń w roku: {repeats}.</numerusform>
      </translation>
    </message>
    <message>
      <source>A payback needs a price for buying nothing: on the Machines page, add a supplier for {stations}.</source>
      <translation>Okres zwrotu wymaga kosztu wariantu bez zakupów: na stronie Maszyny dodaj kooperanta dla: {stations}.</translation>
    </message>
    <message>
      <source>A payback needs a price for buying nothing: allow late fees, extra shifts or a supplier.</source>
      <translation>Okres zwrotu wymaga kosztu wariantu bez zakupów: dopuść kary za opóźnienie, dodatkowe zmiany lub kooperanta.</translation>
    </message>
    <message>
      <source>To get a payback, say over how many years the purchase is judged.</source>
      <translation>Aby poznać okres zwrotu, podaj, w okresie ilu lat oceniasz zakup.</translation>
    </message>
    <message>
      <source>Tax, depreciation, grants and inflation; the income from the orders; breakdowns; and whatever is not in the prices given, such as installation, tooling, floor space and training.</source>
      <translation>Podatków, amortyzacji, dotacji i inflacji; przychodów ze zleceń; awarii; a także wszystkiego, czego nie ma w podanych cenach, na przykład montażu, oprzyrządowania, powierzchni i szkoleń.</translation>
    </message>
    <message>
      <source>Each option is the cheapest checked schedule found within its own rules. Recommended may use everything. Buy nothing may take extra shifts and suppliers, and pay late fees. Buy only takes no extra shift, supplier or lease. Lease is Buy nothing with the leases allowed.</source>
      <translation>Każdy wariant to najtańszy sprawdzony harmonogram, jaki znaleziono przy jego ograniczeniach. „Zalecany” może korzystać ze wszystkiego. „Bez zakupów” dopuszcza dodatkowe zmiany, kooperantów i kary za spóźnienie. „Tylko zakup” wyklucza dodatkowe zmiany, kooperantów i leasing. „Leasing” to wariant bez zakupów, w którym wolno brać maszyny w leasing.</translation>
    </message>
    <message>
      <source>A change of demand multiplies every order's quantity, and keeps its dates and set-ups. The recommended machines are paid for, needed or not, and no more are added. Shifts and suppliers are chosen afresh.</source>
      <translation>Zmiana popytu mnoży ilość w każdym zleceniu, a jego terminy i czasy przygotowania zostają te same. Za zalecane maszyny płaci się, nawet gdy są zbędne, i żadnych się nie dokłada. Zmiany i kooperantów dobiera się od nowa.</translation>
    </message>
    <message>
      <source>The present value is the outlay, plus {annuity} × the costs of a year, less {discount} × the resale. The net present value is that of buying nothing less the option's. The payback is the outlay over the yearly saving. It and the cash in the picture carry no interest. Every year is taken to be like this order book.</source>
      <translation>Wartość bieżąca to nakład plus {annuity} × koszty roczne minus {discount} × odsprzedaż. Wartość bieżąca netto to koszt łączny wariantu bez zakupów minus koszt łączny danego wariantu. Okres zwrotu to nakład podzielony przez oszczędność roczną. Ani on, ani przepływy na wykresie nie są dyskontowane. Zakłada się, że każdy rok wygląda jak ten portfel zleceń.</translation>
    </message>
    <message>
      <source>once</source>
      <translation>jednorazowo</translation>
    </message>
    <message>
      <source>each year</source>
      <translation>rocznie</translation>
    </message>
    <message>
      <source>per order book</source>
      <translation>na portfel zleceń</translation>
    </message>
    <message>
      <source>at the end</source>
      <translation>na koniec</translation>
    </message>
    <message>
      <source>resold for {sum}</source>
      <translation>odsprzedaż za {sum}</translation>
    </message>
    <message>
      <source>One unit: {terms}</source>
      <translation>Jeden egzemplarz: {terms}</translation>
    </message>
    <message>
      <source>Machines</source>
      <translation>Maszyny</translation>
    </message>
    <message>
      <source>Total present value</source>
      <translation>Łączna wartość bieżąca</translation>
    </message>
    <message>
      <source>Present value</source>
      <translation>Wartość bieżąca</translation>
    </message>
    <message>
      <source>In the total</source>
      <translation>W koszcie całkowitym</translation>
    </message>
    <message>
      <source>With no investment terms, the total counts one year and one order book.</source>
      <translation>Bez warunków inwestycji koszt całkowity obejmuje jeden rok i jeden portfel zleceń.</translation>
    </message>
    <message>
      <source>a sum per order book counts × {factor}, as {repeats} make a year</source>
      <translation>kwota na portfel zleceń liczy się × {factor} (portfeli rocznie: {repeats})</translation>
    </message>
    <message>
      <source>a yearly sum counts × {factor}</source>
      <translation>kwota roczna liczy się × {factor}</translation>
    </message>
    <message>
      <source>resale counts × {factor}</source>
      <translation>odsprzedaż liczy się × {factor}</translation>
    </message>
    <message numerus="yes">
      <source>These are present values, over {n} years at {interest}% interest: {factors}.</source>
      <comment>These are present values, over {n} year at {interest}% interest: {factors}.</comment>
      <translation>
        <numerusform>To wartości bieżące za {n} rok przy stopie {interest}%: {factors}.</numerusform>
        <numerusform>To wartości bieżące za {n} lata przy stopie {interest}%: {factors}.</numerusform>
        <numerusform>To wartości bieżące za {n} lat przy stopie {interest}%: {factors}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Upkeep</source>
      <translation>Utrzymanie</translation>
    </message>
    <message>
      <source>Down payments</source>
      <translation>Opłaty wstępne leasingu</translation>
    </message>
    <message>
      <source>Leases</source>
      <translation>Raty leasingu</translation>
    </message>
    <message>
      <source>Resale</source>
      <translation>Odsprzedaż</translation>
    </message>
    <message>
      <source>Running costs</source>
      <translation>Koszty eksploatacji</translation>
    </message>
    <message>
      <source>Extra shifts</source>
      <translation>Dodatkowe zmiany</translation>
    </message>
    <message>
      <source>Taking on suppliers</source>
      <translation>Wdrożenie kooperantów</translation>
    </message>
    <message>
      <source>Suppliers' contracts</source>
      <translation>Umowy z kooperantami</translation>
    </message>
    <message>
      <source>Work sent out</source>
      <translation>Kooperacja</translation>
    </message>
    <message>
      <source>Late fees</source>
      <translation>Kary umowne</translation>
    </message>
    <message>
      <source>Late penalty</source>
      <translation>Kara za opóźnienie</translation>
    </message>
    <message>
      <source>{time} of working time</source>
      <translation>{time} czasu roboczego</translation>
    </message>
    <message numerus="yes">
      <source>Station "{station}" has no machine until "{machine}" is delivered ({delivery}), and {n} jobs that need it are due before then.</source>
      <comment>Station "{station}" has no machine until "{machine}" is delivered ({delivery}), and {n} job that needs it is due before then.</comment>
      <translation>
        <numerusform>Stanowisko „{station}” nie ma maszyny aż do dostawy „{machine}” ({delivery}), a {n} zlecenie, które go potrzebuje, ma wcześniejszy termin.</numerusform>
        <numerusform>Stanowisko „{station}” nie ma maszyny aż do dostawy „{machine}” ({delivery}), a {n} zlecenia, które go potrzebują, mają wcześniejszy termin.</numerusform>
        <numerusform>Stanowisko „{station}” nie ma maszyny aż do dostawy „{machine}” ({delivery}), a {n} zleceń, które go potrzebują, ma wcześniejszy termin.</numerusform>
      </translation>
    </message>
    <message>
      <source>{machine} (leased)</source>
      <translation>{machine} (leasing)</translation>
    </message>
    <message>
      <source>{pattern} on {machine}</source>
      <translation>{pattern} na maszynie {machine}</translation>
    </message>
    <message>
      <source>work sent to {supplier}</source>
      <translation>kooperacja ({supplier})</translation>
    </message>
    <message>
      <source>Buys {added} in place of {dropped}.</source>
      <translation>Kupuje {added} zamiast {dropped}.</translation>
    </message>
    <message>
      <source>Takes {added} in place of {dropped}.</source>
      <translation>Wybiera: {added}, a rezygnuje z: {dropped}.</translation>
    </message>
    <message>
      <source>Adds {added}.</source>
      <translation>Dodaje: {added}.</translation>
    </message>
    <message>
      <source>Drops {dropped}.</source>
      <translation>Usuwa: {dropped}.</translation>
    </message>
    <message>
      <source>Buys the same machines.</source>
      <translation>Kupuje te same maszyny.</translation>
    </message>
    <message>
      <source>Takes the same machines, shifts and suppliers.</source>
      <translation>Te same maszyny, zmiany i kooperanci.</translation>
    </message>
    <message>
      <source>Costs {amount} more.</source>
      <translation>Kosztuje o {amount} więcej.</translation>
    </message>
    <message>
      <source>Saves {amount}.</source>
      <translation>Oszczędza {amount}.</translation>
    </message>
    <message>
      <source>Costs the same.</source>
      <translation>Kosztuje tyle samo.</translation>
    </message>
    <message>
      <source>Takes the same working time.</source>
      <translation>Zajmuje tyle samo czasu pracy.</translation>
    </message>
    <message>
      <source>Ends at the same time.</source>
      <translation>Kończy się w tym samym czasie.</translation>
    </message>
    <message>
      <source>Takes {time} more working time.</source>
      <translation>Zajmuje o {time} więcej czasu roboczego.</translation>
    </message>
    <message>
      <source>Takes {time} less working time.</source>
      <translation>Zajmuje o {time} mniej czasu roboczego.</translation>
    </message>
    <message>
      <source>Ends {time} later.</source>
      <translation>Kończy się o {time} później.</translation>
    </message>
    <message>
      <source>Ends {time} sooner.</source>
      <translation>Kończy się o {time} wcześniej.</translation>
    </message>
    <message>
      <source>The worst lateness is the same.</source>
      <translation>Największe opóźnienie się nie zmienia.</translation>
    </message>
    <message>
      <source>The least slack grows by {time}.</source>
      <translation>Najmniejszy zapas rośnie o {time}.</translation>
    </message>
    <message>
      <source>The least slack shrinks by {time}.</source>
      <translation>Najmniejszy zapas maleje o {time}.</translation>
    </message>
    <message>
      <source>The worst lateness grows by {time}.</source>
      <translation>Największe opóźnienie rośnie o {time}.</translation>
    </message>
    <message>
      <source>The worst lateness shrinks by {time}.</source>
      <translation>Największe opóźnienie maleje o {time}.</translation>
    </message>
    <message>
      <source>{name} costs no more to buy or to run, and is as fast or faster on every operation.</source>
      <translation>Model {name} nie jest droższy w zakupie ani w eksploatacji, a w każdej operacji jest co najmniej równie szybki.</translation>
    </message>
    <message>
      <source>A supplier takes any amount of work, so no plan needs this one.</source>
      <translation>Kooperant przyjmuje dowolną ilość pracy, więc żaden plan nie potrzebuje tego kooperanta.</translation>
    </message>
    <message>
      <source>Enough of it is available, so no plan needs this model.</source>
      <translation>Jest dostępny w wystarczającej liczbie, więc żaden plan nie potrzebuje tego modelu.</translation>
    </message>
    <message numerus="yes">
      <source>But only {n} units of it are available, so this model may still be needed.</source>
      <comment>But only {n} unit of it is available, so this model may still be needed.</comment>
      <translation>
        <numerusform>Dostępny jest jednak tylko {n} jego egzemplarz, więc ten model może być nadal potrzebny.</numerusform>
        <numerusform>Dostępne są jednak tylko {n} jego egzemplarze, więc ten model może być nadal potrzebny.</numerusform>
        <numerusform>Dostępnych jest jednak tylko {n} jego egzemplarzy, więc ten model może być nadal potrzebny.</numerusform>
      </translation>
    </message>
    <message>
      <source>The deadline of {time} of working time is pinned to its date, {date}.</source>
      <translation>Termin wynoszący {time} czasu roboczego zostaje przypięty do swojej daty: {date}.</translation>
    </message>
    <message>
      <source>Due dates given in working time are pinned to their dates.</source>
      <translation>Terminy zleceń podane w czasie roboczym zostają przypięte do swoich dat.</translation>
    </message>
    <message>
      <source>Releases given in working time are pinned to their dates.</source>
      <translation>Najwcześniejsze starty podane w czasie roboczym zostają przypięte do swoich dat.</translation>
    </message>
    <message>
      <source>Deliveries given in working time are pinned to their dates.</source>
      <translation>Dostawy podane w czasie pracy zostają przypięte do swoich dat.</translation>
    </message>
    <message>
      <source>To buy</source>
      <translation>Do kupienia</translation>
    </message>
    <message>
      <source>To lease</source>
      <translation>Do leasingu</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Kwota</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Koszt</translation>
    </message>
    <message>
      <source>Paid</source>
      <translation>Płatne</translation>
    </message>
    <message>
      <source>{percent}%</source>
      <translation>{percent}%</translation>
    </message>
    <message>
      <source>Machine</source>
      <translation>Maszyna</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Stanowisko</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Źródło</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>Zmiany</translation>
    </message>
    <message>
      <source>Operations</source>
      <translation>Operacje</translation>
    </message>
    <message>
      <source>Busy</source>
      <translation>Czas pracy</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Obciążenie</translation>
    </message>
    <message>
      <source>Load on each machine</source>
      <translation>Obciążenie każdej maszyny</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Egzemplarze</translation>
    </message>
    <message>
      <source>Price each</source>
      <translation>Cena jedn.</translation>
    </message>
    <message>
      <source>Paid once</source>
      <translation>Jednorazowo</translation>
    </message>
    <message>
      <source>Each year</source>
      <translation>Rocznie</translation>
    </message>
    <message>
      <source>Vendor</source>
      <translation>Dostawca</translation>
    </message>
    <message>
      <source>Per order book</source>
      <translation>Na portfel zleceń</translation>
    </message>
    <message>
      <source>Supplier</source>
      <translation>Kooperant</translation>
    </message>
    <message>
      <source>Load by day</source>
      <translation>Obciążenie dzienne</translation>
    </message>
    <message>
      <source>Load by week</source>
      <translation>Obciążenie tygodniowe</translation>
    </message>
    <message>
      <source>Load by period</source>
      <translation>Obciążenie w okresach</translation>
    </message>
    <message>
      <source>From {start} to {end}</source>
      <translation>Od {start} do {end}</translation>
    </message>
    <message>
      <source>Week of {day}</source>
      <translation>Tydzień od {day}</translation>
    </message>
    <message>
      <source>No machine today</source>
      <translation>Dziś brak maszyny</translation>
    </message>
    <message>
      <source>Uses {share}% of today's capacity, {peak}% at its peak</source>
      <translation>Zajmuje {share}% obecnych zdolności, w szczycie {peak}%</translation>
    </message>
    <message numerus="yes">
      <source>Over today's capacity on {n} days</source>
      <comment>Over today's capacity on {n} day</comment>
      <translation>
        <numerusform>Ponad obecne zdolności przez {n} dzień</numerusform>
        <numerusform>Ponad obecne zdolności przez {n} dni</numerusform>
        <numerusform>Ponad obecne zdolności przez {n} dni</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Over today's capacity in {n} weeks</source>
      <comment>Over today's capacity in {n} week</comment>
      <translation>
        <numerusform>Ponad obecne zdolności przez {n} tydzień</numerusform>
        <numerusform>Ponad obecne zdolności przez {n} tygodnie</numerusform>
        <numerusform>Ponad obecne zdolności przez {n} tygodni</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Over today's capacity in {n} periods</source>
      <comment>Over today's capacity in {n} period</comment>
      <translation>
        <numerusform>Ponad obecne zdolności przez {n} okres</numerusform>
        <numerusform>Ponad obecne zdolności przez {n} okresy</numerusform>
        <numerusform>Ponad obecne zdolności przez {n} okresów</numerusform>
      </translation>
    </message>
    <message>
      <source>Work: {time}</source>
      <translation>Praca: {time}</translation>
    </message>
    <message>
      <source>Sent out: {time}</source>
      <translation>W kooperacji: {time}</translation>
    </message>
    <message>
      <source>Capacity today: {time}</source>
      <translation>Obecne zdolności: {time}</translation>
    </message>
    <message>
      <source>With the plan: {time}</source>
      <translation>Z planem: {time}</translation>
    </message>
    <message>
      <source>Short today: {time}</source>
      <translation>Dziś brakuje: {time}</translation>
    </message>
    <message numerus="yes">
      <source>At {n} stations the plan needs more than the shop has today.</source>
      <comment>At {n} station the plan needs more than the shop has today.</comment>
      <translation>
        <numerusform>Na {n} stanowisku plan wymaga więcej, niż zakład ma dziś.</numerusform>
        <numerusform>Na {n} stanowiskach plan wymaga więcej, niż zakład ma dziś.</numerusform>
        <numerusform>Na {n} stanowiskach plan wymaga więcej, niż zakład ma dziś.</numerusform>
      </translation>
    </message>
    <message>
      <source>In total the work fits today's capacity. What the plan adds is for particular operations, or to get them done sooner or for less.</source>
      <translation>W sumie praca mieści się w obecnych zdolnościach. To, co plan dodaje, służy konkretnym operacjom albo ich szybszemu lub tańszemu wykonaniu.</translation>
    </message>
    <message>
      <source>The work fits today's capacity at every station.</source>
      <translation>Na każdym stanowisku praca mieści się w obecnych zdolnościach.</translation>
    </message>
    <message>
      <source>New machines and suppliers count in the time that today's machines would take.</source>
      <translation>Pracę nowych maszyn i kooperantów przeliczono na czas obecnych maszyn.</translation>
    </message>
    <message>
      <source>Job</source>
      <translation>Zlecenie</translation>
    </message>
    <message>
      <source>Customer</source>
      <translation>Klient</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Część</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>Termin zlecenia</translation>
    </message>
    <message>
      <source>Completion</source>
      <translation>Ukończenie</translation>
    </message>
    <message>
      <source>Slack or lateness</source>
      <translation>Zapas/opóźnienie</translation>
    </message>
    <message>
      <source>Fee</source>
      <translation>Kara</translation>
    </message>
    <message>
      <source>late, after hours</source>
      <translation>spóźnione, po godzinach</translation>
    </message>
    <message>
      <source>{time} late</source>
      <translation>{time} po terminie</translation>
    </message>
    <message>
      <source>{time} spare</source>
      <translation>{time} zapasu</translation>
    </message>
    <message numerus="yes">
      <source>All {n} orders are on time.</source>
      <comment>The order is on time.</comment>
      <translation>
        <numerusform>Zlecenie jest na czas.</numerusform>
        <numerusform>Wszystkie {n} zlecenia są na czas.</numerusform>
        <numerusform>Wszystkie zlecenia ({n}) są na czas.</numerusform>
      </translation>
    </message>
    <message>
      <source>"{job}" has no time to spare.</source>
      <translation>„{job}” nie ma żadnego zapasu.</translation>
    </message>
    <message>
      <source>The least slack is {time}, for "{job}".</source>
      <translation>Najmniejszy zapas, {time}, ma „{job}”.</translation>
    </message>
    <message numerus="yes">
      <source>{n} of {all} orders are on time.</source>
      <comment>{n} of {all} orders is on time.</comment>
      <translation>
        <numerusform>Na czas jest {n} z {all} zleceń.</numerusform>
        <numerusform>Na czas są {n} z {all} zleceń.</numerusform>
        <numerusform>Na czas jest {n} z {all} zleceń.</numerusform>
      </translation>
    </message>
    <message>
      <source>"{job}" is late, but complete before the shop opens again.</source>
      <translation>„{job}” jest spóźnione, ale gotowe przed ponownym otwarciem zakładu.</translation>
    </message>
    <message>
      <source>The worst lateness is {time}, for "{job}".</source>
      <translation>Największe opóźnienie, {time}, ma „{job}”.</translation>
    </message>
    <message>
      <source>The orders' late fees come to {fees}.</source>
      <translation>Kary umowne za zlecenia wynoszą {fees}.</translation>
    </message>
    <message>
      <source>The orders' late fees come to {fees} for each order book.</source>
      <translation>Kary umowne wynoszą {fees} na każdy portfel zleceń.</translation>
    </message>
    <message numerus="yes">
      <source>"on time" is by moved dates for {n} orders; the furthest moved, "{job}", was due {due}</source>
      <comment>"on time" is by a moved date for {n} order: "{job}" was due {due}</comment>
      <translation>
        <numerusform>„na czas” oznacza przesunięty termin dla {n} zlecenia: „{job}” miało termin {due}</numerusform>
        <numerusform>„na czas” oznacza przesunięte terminy dla {n} zleceń; najdalej przesunięte, „{job}”, miało termin {due}</numerusform>
        <numerusform>„na czas” oznacza przesunięte terminy dla {n} zleceń; najdalej przesunięte, „{job}”, miało termin {due}</numerusform>
      </translation>
    </message>
    <message>
      <source>"{job}", after hours</source>
      <translation>„{job}”, po godzinach</translation>
    </message>
    <message>
      <source>"{job}" by {time}</source>
      <translation>„{job}” o {time}</translation>
    </message>
    <message>
      <source>"{name}"</source>
      <translation>„{name}”</translation>
    </message>
    <message numerus="yes">
      <source>In the least late schedule found, {n} orders miss their dates.</source>
      <comment>In the least late schedule found, {n} order misses its date.</comment>
      <translation>
        <numerusform>W najmniej opóźnionym znalezionym harmonogramie {n} zlecenie przekracza termin.</numerusform>
        <numerusform>W najmniej opóźnionym znalezionym harmonogramie {n} zlecenia przekraczają termin.</numerusform>
        <numerusform>W najmniej opóźnionym znalezionym harmonogramie {n} zleceń przekracza termin.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>In the least late schedule found, {n} orders miss their dates: {orders}.</source>
      <comment>In the least late schedule found, {n} order misses its date: {orders}.</comment>
      <translation>
        <numerusform>W najmniej opóźnionym znalezionym harmonogramie {n} zlecenie przekracza termin: {orders}.</numerusform>
        <numerusform>W najmniej opóźnionym znalezionym harmonogramie {n} zlecenia przekraczają terminy: {orders}.</numerusform>
        <numerusform>W najmniej opóźnionym znalezionym harmonogramie {n} zleceń przekracza terminy: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Worst lateness</source>
      <translation>Największe opóźnienie</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>Zakończenie</translation>
    </message>
    <message>
      <source>Saves</source>
      <translation>Oszczędza</translation>
    </message>
    <message>
      <source>Proven</source>
      <translation>Dowód</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Zmiana</translation>
    </message>
    <message>
      <source>Worst lateness in working time</source>
      <translation>Największe opóźnienie w czasie roboczym</translation>
    </message>
    <message>
      <source>The cost leaves out late fees.</source>
      <translation>Koszt nie obejmuje kar za spóźnienie.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>tak</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nie</translation>
    </message>
    <message>
      <source>Takes {items}.</source>
      <translation>Wykorzystuje: {items}.</translation>
    </message>
    <message>
      <source>Buys {machines}.</source>
      <translation>Kupuje: {machines}.</translation>
    </message>
    <message>
      <source>Buys nothing.</source>
      <translation>Nic nie kupuje.</translation>
    </message>
    <message>
      <source>The soonest plan found ({finish}) costs {cost}.</source>
      <translation>Najszybszy znaleziony plan ({finish}) kosztuje {cost}.</translation>
    </message>
    <message>
      <source>No plan on this curve is on time; the nearest ({finish}) costs {cost}.</source>
      <translation>Żaden plan na tej krzywej nie mieści się w terminie; najbliższy ({finish}) kosztuje {cost}.</translation>
    </message>
    <message>
      <source>The cheapest plan on this curve is already on time, and costs {cost}.</source>
      <translation>Najtańszy plan na tej krzywej już mieści się w terminie i kosztuje {cost}.</translation>
    </message>
    <message>
      <source>On this curve, being on time costs {cost}; the next step ({finish}) saves {saving} before late fees.</source>
      <translation>Na tej krzywej dotrzymanie terminów kosztuje {cost}; następny stopień ({finish}) oszczędza {saving}, nie licząc kar.</translation>
    </message>
    <message>
      <source>On this curve, being on time costs {cost}; the next step ({finish}) saves {saving}.</source>
      <translation>Na tej krzywej dotrzymanie terminów kosztuje {cost}; następny stopień ({finish}) oszczędza {saving}.</translation>
    </message>
    <message>
      <source>The soonest plan found for {budget}: {finish}.</source>
      <translation>Najszybszy plan znaleziony w budżecie {budget}: {finish}.</translation>
    </message>
    <message>
      <source>Each dot is the cheapest plan found that finishes by then. Every step down gives something up, and takes longer. Click a dot to see its plan. Late fees are left out.</source>
      <translation>Każdy punkt to najtańszy znaleziony plan, który kończy się do tej chwili. Każdy stopień w dół z czegoś rezygnuje i trwa dłużej. Kliknij punkt, aby zobaczyć jego plan. Kary za opóźnienie są pominięte.</translation>
    </message>
    <message>
      <source>The worst lateness is the most working time by which any order misses its date.</source>
      <translation>Największe opóźnienie to najdłuższy czas roboczy, o jaki któreś zlecenie przekracza swój termin.</translation>
    </message>
    <message>
      <source>The search ended before it had a schedule.</source>
      <translation>Wyszukiwanie zakończyło się przed znalezieniem harmonogramu.</translation>
    </message>
    <message numerus="yes">
      <source>{n} plans, and proven: the curve has no other step.</source>
      <comment>{n} plan, and proven: no other is sooner or cheaper.</comment>
      <translation>
        <numerusform>{n} plan, z dowodem: żaden inny nie jest szybszy ani tańszy.</numerusform>
        <numerusform>{n} plany, z dowodem: krzywa nie ma innych stopni.</numerusform>
        <numerusform>{n} planów, z dowodem: krzywa nie ma innych stopni.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} plans found. Better ones may exist.</source>
      <comment>{n} plan found. Better ones may exist.</comment>
      <translation>
        <numerusform>Znaleziono {n} plan. Mogą istnieć lepsze.</numerusform>
        <numerusform>Znaleziono {n} plany. Mogą istnieć lepsze.</numerusform>
        <numerusform>Znaleziono {n} planów. Mogą istnieć lepsze.</numerusform>
      </translation>
    </message>
    <message>
      <source>Proven cheapest for this worst lateness.</source>
      <translation>Dowiedziono, że przy takim największym opóźnieniu nie ma tańszego planu.</translation>
    </message>
    <message>
      <source>Proven cheapest for this finish.</source>
      <translation>Udowodniono, że jest najtańszy przy tym zakończeniu.</translation>
    </message>
    <message>
      <source>That holds only for plans that are at least as early as this one.</source>
      <translation>Dotyczy to tylko planów, które kończą co najmniej tak wcześnie jak ten.</translation>
    </message>
    <message>
      <source>No plan for {budget}. {reason}</source>
      <translation>Brak planu przy budżecie {budget}. {reason}</translation>
    </message>
    <message>
      <source>Proven soonest for a budget of {budget}.</source>
      <translation>Udowodniono, że jest najszybszy przy budżecie {budget}.</translation>
    </message>
    <message>
      <source>The soonest found for a budget of {budget}; not proven.</source>
      <translation>Najszybszy znaleziony przy budżecie {budget}; bez dowodu.</translation>
    </message>
    <message>
      <source>The soonest found for a budget of {budget}. No plan within it ends before {bound}.</source>
      <translation>Najszybszy znaleziony przy budżecie {budget}. Żaden plan w tym budżecie nie kończy się wcześniej niż {bound}.</translation>
    </message>
    <message>
      <source>Proven least late for a budget of {budget}.</source>
      <translation>Dowiedziono, że w budżecie {budget} nie ma planu o mniejszym opóźnieniu.</translation>
    </message>
    <message>
      <source>The least late found for a budget of {budget}. In every plan within it, some order is at least {time} late.</source>
      <translation>Najmniej spóźniony plan znaleziony dla budżetu {budget}. W każdym planie w tym budżecie któreś zlecenie spóźnia się co najmniej o {time}.</translation>
    </message>
    <message>
      <source>The least late found for a budget of {budget}. No plan within it leaves every order more than {time} to spare.</source>
      <translation>Najmniej spóźniony plan znaleziony dla budżetu {budget}. Żaden plan w tym budżecie nie daje wszystkim zleceniom zapasu większego niż {time}.</translation>
    </message>
    <message>
      <source>No plan was found that meets the deadline even as planned.</source>
      <translation>Nie znaleziono planu, który dotrzymuje terminu choćby przy planowanych czasach.</translation>
    </message>
    <message>
      <source>No plan was found that keeps all dates even as planned.</source>
      <translation>Nie znaleziono planu, który dotrzymuje wszystkich terminów choćby przy planowanych czasach.</translation>
    </message>
    <message>
      <source>a deadline or a due date is needed to judge the risk of missing it</source>
      <translation>do oceny ryzyka spóźnienia potrzebny jest termin końcowy lub termin zlecenia</translation>
    </message>
    <message>
      <source>deadline</source>
      <translation>termin</translation>
    </message>
    <message>
      <source>{share} is not a percentage from 0 to 100</source>
      <translation>{share} nie jest wartością procentową od 0 do 100</translation>
    </message>
    <message>
      <source>variation</source>
      <translation>zmienność</translation>
    </message>
    <message>
      <source>replays</source>
      <translation>symulacje</translation>
    </message>
    <message>
      <source>confidence</source>
      <translation>pewność</translation>
    </message>
    <message>
      <source>must be from {least} to {most}</source>
      <translation>musi wynosić od {least} do {most}</translation>
    </message>
    <message>
      <source>there is no station "{name}"; did you mean "{nearest}"?</source>
      <translation>nie ma stanowiska „{name}”; czy chodziło o „{nearest}”?</translation>
    </message>
    <message>
      <source>there is no station "{name}"</source>
      <translation>nie ma stanowiska „{name}”</translation>
    </message>
    <message>
      <source>under {percent}%</source>
      <translation>mniej niż {percent}%</translation>
    </message>
    <message>
      <source>Replays by their worst lateness</source>
      <translation>Symulacje według największego opóźnienia</translation>
    </message>
    <message>
      <source>Replays by their finish</source>
      <translation>Symulacje według zakończenia</translation>
    </message>
    <message>
      <source>When times vary, the plan is on time in {chance} of cases.</source>
      <translation>Gdy czasy się wahają, plan mieści się w terminie w {chance} przypadków.</translation>
    </message>
    <message>
      <source>When times vary, {share} of the orders are on time, and all of them in {chance} of cases.</source>
      <translation>Gdy czasy się wahają, na czas jest {share} zleceń, a wszystkie w {chance} przypadków.</translation>
    </message>
    <message>
      <source>{station} is most often critical: it holds the largest part of the critical path in {share} of the replays.</source>
      <translation>Najczęściej krytyczne jest stanowisko {station}: przypada na nie największa część ścieżki krytycznej w {share} symulacji.</translation>
    </message>
    <message>
      <source>The plan meets the deadline of {deadline} in {chance} of {replays} replays.</source>
      <translation>Plan dotrzymuje terminu ({deadline}) w {chance} z {replays} symulacji.</translation>
    </message>
    <message>
      <source>The planned finish is {planned}. Half of the replays end by {half}, 80% by {most} and 95% by {nearly_all}.</source>
      <translation>Planowane zakończenie: {planned}. Połowa symulacji kończy się nie później niż {half}, 80% – nie później niż {most}, a 95% – nie później niż {nearly_all}.</translation>
    </message>
    <message>
      <source>The plan keeps all dates in {chance} of {replays} replays.</source>
      <translation>Plan dotrzymuje wszystkich terminów w {chance} z {replays} symulacji.</translation>
    </message>
    <message>
      <source>The tightest order, as planned: {planned}. At worst: {half} in half of the replays, {most} in 80% and {nearly_all} in 95%.</source>
      <translation>Najbardziej zagrożone zlecenie według planu: {planned}. W najgorszym razie: {half} w połowie symulacji, {most} w 80% i {nearly_all} w 95%.</translation>
    </message>
    <message>
      <source>Most often late: {orders}.</source>
      <translation>Najczęściej spóźnione: {orders}.</translation>
    </message>
    <message>
      <source>On average, {share} of the orders are on time.</source>
      <translation>Średnio {share} zleceń jest gotowych w terminie.</translation>
    </message>
    <message>
      <source>Allowing for sampling error, the chance is from {low}% to {high}% (a 95% interval).</source>
      <translation>Z uwzględnieniem błędu próby szansa wynosi od {low}% do {high}% (przedział ufności 95%).</translation>
    </message>
    <message>
      <source>{percent}% at {station}</source>
      <translation>{percent}% na stanowisku {station}</translation>
    </message>
    <message>
      <source>Each operation's time is drawn on its own from a gamma distribution whose mean is the planned time, with a standard deviation of {spread}.</source>
      <translation>Czas każdej operacji jest losowany niezależnie z rozkładu gamma o średniej równej czasowi planowanemu i odchyleniu standardowym {spread}.</translation>
    </message>
    <message>
      <source>Every machine keeps its order of work. Breakdowns, scrap, late material, times that are all too low and replanning on the day are ignored.</source>
      <translation>Każda maszyna zachowuje kolejność prac. Pomija się awarie, braki, opóźnienia materiału, zaniżenie wszystkich czasów i bieżące zmiany planu.</translation>
    </message>
    <message>
      <source>Waits and changeovers take their planned time.</source>
      <translation>Oczekiwania i przezbrojenia trwają tyle, ile zaplanowano.</translation>
    </message>
    <message>
      <source>Work that overruns its shift goes on when its machine next opens.</source>
      <translation>Praca, która nie zmieści się w zmianie, jest wznawiana na następnej zmianie tej maszyny.</translation>
    </message>
    <message>
      <source>A supplier's lead time varies with its operation.</source>
      <translation>Czas realizacji u kooperanta waha się razem z czasem operacji.</translation>
    </message>
    <message>
      <source>The search needs more time to find a plan that is {confidence}% sure at a sensible cost: give it a longer time limit. The nearest so far costs {cost} and is on time in {chance} of {replays} fresh replays.</source>
      <translation>Wyszukiwanie potrzebuje więcej czasu, aby znaleźć plan pewny w {confidence}% za rozsądną cenę: wydłuż limit czasu. Najbliższy jak dotąd kosztuje {cost} i jest na czas w {chance} z {replays} nowych symulacji.</translation>
    </message>
    <message>
      <source>No plan was found that is {confidence}% sure, though one may exist. The nearest costs {cost} and is on time in {chance} of {replays} fresh replays.</source>
      <translation>Nie znaleziono planu o pewności {confidence}%, choć może on istnieć. Najbliższy kosztuje {cost} i dotrzymuje terminu w {chance} z {replays} nowych symulacji.</translation>
    </message>
    <message>
      <source>This plan is {confidence}% sure already, and no cheaper one was found that is: it is on time in {chance} of {replays} fresh replays.</source>
      <translation>Ten plan ma już pewność {confidence}% i nie znaleziono tańszego, który by ją miał: dotrzymuje terminu w {chance} z {replays} nowych symulacji.</translation>
    </message>
    <message>
      <source>The cheapest plan found that is {confidence}% sure costs {cost}: it is on time in {chance} of {replays} fresh replays.</source>
      <translation>Najtańszy znaleziony plan o pewności {confidence}% kosztuje {cost}: dotrzymuje terminu w {chance} z {replays} nowych symulacji.</translation>
    </message>
    <message>
      <source>A cheaper plan that is as sure may exist.</source>
      <translation>Może istnieć tańszy, równie pewny plan.</translation>
    </message>
    <message>
      <source>It takes the same capacity, and orders the work differently.</source>
      <translation>Korzysta z tych samych mocy, ale inaczej układa pracę.</translation>
    </message>
    <message>
      <source>It adds {machines}.</source>
      <translation>Dodaje: {machines}.</translation>
    </message>
    <message>
      <source>It drops {machines}.</source>
      <translation>Usuwa: {machines}.</translation>
    </message>
    <message>
      <source>That costs {amount} more.</source>
      <translation>Kosztuje to o {amount} więcej.</translation>
    </message>
    <message>
      <source>That costs {amount} less.</source>
      <translation>Kosztuje to o {amount} mniej.</translation>
    </message>
    <message>
      <source>As planned, its tightest order has {time} to spare.</source>
      <translation>Według planu najpilniejsze zlecenie ma {time} zapasu.</translation>
    </message>
    <message>
      <source>As planned, its worst lateness is {time}.</source>
      <translation>Jego planowane największe opóźnienie to {time}.</translation>
    </message>
    <message>
      <source>Its planned finish is {finish}.</source>
      <translation>Jego planowane zakończenie: {finish}.</translation>
    </message>
    <message numerus="yes">
      <source>{n} machines</source>
      <comment>{n} machine</comment>
      <translation>
        <numerusform>{n} maszyna</numerusform>
        <numerusform>{n} maszyny</numerusform>
        <numerusform>{n} maszyn</numerusform>
      </translation>
    </message>
    <message>
      <source>Send {name} all that it can do</source>
      <translation>Zleć kooperantowi {name} wszystko, co może wykonać</translation>
    </message>
    <message>
      <source>Require {count} × {name}</source>
      <translation>Wymagaj {count} × {name}</translation>
    </message>
    <message>
      <source>Forbid {name}</source>
      <translation>Wyklucz {name}</translation>
    </message>
    <message>
      <source>Require {pattern} on {name}</source>
      <translation>Wymagaj wariantu {pattern} na {name}</translation>
    </message>
    <message>
      <source>Forbid {pattern} on {name}</source>
      <translation>Wyklucz wariant {pattern} na {name}</translation>
    </message>
    <message>
      <source>Demand {percent}%</source>
      <translation>Popyt {percent}%</translation>
    </message>
    <message>
      <source>Deadline {deadline}</source>
      <translation>Termin {deadline}</translation>
    </message>
    <message>
      <source>Shift {shift}</source>
      <translation>Zmiana {shift}</translation>
    </message>
    <message>
      <source>Method {method}</source>
      <translation>Metoda {method}</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Bazowy</translation>
    </message>
    <message>
      <source>a deadline or a due date is needed to solve for cost</source>
      <translation>do szukania najniższego kosztu potrzebny jest termin końcowy lub termin zlecenia</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Zmiany</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Wynik</translation>
    </message>
    <message>
      <source>of it, late fees</source>
      <translation>w tym kary umowne</translation>
    </message>
    <message>
      <source>of it, running cost</source>
      <translation>w tym koszt eksploatacji</translation>
    </message>
    <message>
      <source>of it, running cost and suppliers</source>
      <translation>w tym eksploatacja i kooperanci</translation>
    </message>
    <message>
      <source>of it, required machines</source>
      <translation>w tym wymagane maszyny</translation>
    </message>
    <message>
      <source>of it, shifts</source>
      <translation>w tym zmiany</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>Termin</translation>
    </message>
    <message>
      <source>Operations sent to {name}</source>
      <translation>Operacje zlecone: {name}</translation>
    </message>
    <message>
      <source>Paid for, but given no work</source>
      <translation>Opłacone, ale bez pracy</translation>
    </message>
    <message>
      <source>Lease {name}</source>
      <translation>Leasing: {name}</translation>
    </message>
    <message>
      <source>Buy {name}</source>
      <translation>Kup {name}</translation>
    </message>
    <message>
      <source>The project has changed since this was solved. Solve it again.</source>
      <translation>Projekt zmienił się od czasu tego rozwiązania. Rozwiąż ponownie.</translation>
    </message>
    <message numerus="yes">
      <source>{n} required units of {name} are paid for but get no work.</source>
      <comment>{n} required {name} is paid for but gets no work.</comment>
      <translation>
        <numerusform>{n} wymagany egzemplarz {name} jest opłacony, ale nie dostaje pracy.</numerusform>
        <numerusform>{n} wymagane egzemplarze {name} są opłacone, ale nie dostają pracy.</numerusform>
        <numerusform>{n} wymaganych egzemplarzy {name} jest opłaconych, ale nie dostaje pracy.</numerusform>
      </translation>
    </message>
    <message>
      <source>The orders keep their dates. Wages are not counted.</source>
      <translation>Zlecenia zachowują swoje daty. Płace nie są wliczone.</translation>
    </message>
    <message>
      <source>The deadline keeps its date. Wages are not counted.</source>
      <translation>Data terminu się nie zmienia. Płace nie są liczone.</translation>
    </message>
    <message>
      <source>Machines on a shift pattern keep it.</source>
      <translation>Maszyny z własnym systemem zmian zachowują go.</translation>
    </message>
    <message>
      <source>Shift options cost the same at any demand.</source>
      <translation>Warianty zmian kosztują tyle samo przy każdym popycie.</translation>
    </message>
    <message>
      <source>"{name}" has an error, and cannot be solved.</source>
      <translation>Scenariusz „{name}” ma błąd i nie da się go rozwiązać.</translation>
    </message>
    <message>
      <source>Solve the scenarios to see what "{name}" would cost.</source>
      <translation>Rozwiąż scenariusze, aby poznać koszt scenariusza „{name}”.</translation>
    </message>
    <message>
      <source>With "{name}", nothing on offer can keep the dates.</source>
      <translation>W scenariuszu „{name}” nic z oferty nie pozwala dotrzymać terminów.</translation>
    </message>
    <message>
      <source>No plan was found for "{name}", though one may exist.</source>
      <translation>Dla scenariusza „{name}” nie znaleziono planu, choć może on istnieć.</translation>
    </message>
    <message>
      <source>The best plan found for "{name}" costs {amount}.</source>
      <translation>Najlepszy plan znaleziony dla scenariusza „{name}” kosztuje {amount}.</translation>
    </message>
    <message>
      <source>The best plan found for "{name}" costs {amount} more.</source>
      <translation>Najlepszy plan znaleziony dla scenariusza „{name}” jest droższy o {amount}.</translation>
    </message>
    <message>
      <source>The best plan found for "{name}" costs {amount} less.</source>
      <translation>Najlepszy plan znaleziony dla scenariusza „{name}” jest tańszy o {amount}.</translation>
    </message>
    <message>
      <source>The best plan found for "{name}" costs the same.</source>
      <translation>Najlepszy plan znaleziony dla scenariusza „{name}” kosztuje tyle samo.</translation>
    </message>
    <message>
      <source>A scenario is a copy of the project with your changes, solved on its own. The time limit is for each one. Unless both plans are proven cheapest, a small difference may come from the search and not from the change.</source>
      <translation>Scenariusz to kopia projektu z Twoimi modyfikacjami, rozwiązywana osobno. Limit czasu dotyczy każdego z nich. Jeśli nie udowodniono, że oba plany są najtańsze, mała różnica może wynikać z wyszukiwania, a nie z modyfikacji.</translation>
    </message>
    <message>
      <source>Against the first column: ▲ more, ▼ less, ≠ different.</source>
      <translation>Względem pierwszej kolumny: ▲ więcej, ▼ mniej, ≠ inaczej.</translation>
    </message>
    <message>
      <source>Cannot be solved</source>
      <translation>Nie da się rozwiązać</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Nieaktualny</translation>
    </message>
    <message>
      <source>Not solved yet</source>
      <translation>Jeszcze nierozwiązany</translation>
    </message>
    <message>
      <source>Proven cheapest</source>
      <translation>Najtańszy, z dowodem</translation>
    </message>
    <message>
      <source>Not proven cheapest</source>
      <translation>Bez dowodu, że najtańszy</translation>
    </message>
    <message>
      <source>Proven impossible</source>
      <translation>Niemożliwy, z dowodem</translation>
    </message>
    <message>
      <source>No plan found</source>
      <translation>Nie znaleziono planu</translation>
    </message>
    <message>
      <source>{count} of {all}</source>
      <translation>{count} z {all}</translation>
    </message>
    <message>
      <source>It could start at {time}; the plan holds it back.</source>
      <translation>Mogłaby zacząć się wcześniej ({time}); plan ją wstrzymuje.</translation>
    </message>
    <message>
      <source>{machine} is closed then, and opens at {time}.</source>
      <translation>Maszyna {machine} wtedy nie pracuje; początek jej zmiany: {time}.</translation>
    </message>
    <message>
      <source>It is ready when the plan begins.</source>
      <translation>Jest gotowa od początku planu.</translation>
    </message>
    <message>
      <source>Its job is released at {time}.</source>
      <translation>Czeka na zwolnienie zlecenia: {time}.</translation>
    </message>
    <message>
      <source>{machine} is delivered at {time}.</source>
      <translation>Czeka na dostawę maszyny {machine}: {time}.</translation>
    </message>
    <message>
      <source>It follows step {step}, which ends at {time}.</source>
      <translation>Czeka na koniec kroku {step}: {time}.</translation>
    </message>
    <message>
      <source>The wait after step {step} lasts until {time}.</source>
      <translation>Oczekiwanie po kroku {step} trwa do {time}.</translation>
    </message>
    <message>
      <source>Its last part, "{job}", is complete at {time}.</source>
      <translation>Czeka na ostatnią część, „{job}”: {time}.</translation>
    </message>
    <message>
      <source>{machine} is busy with "{job}", step {step}, until {time}.</source>
      <translation>Maszyna {machine} wykonuje krok {step} zlecenia „{job}” do {time}.</translation>
    </message>
    <message>
      <source>{machine} is being changed over until {time}.</source>
      <translation>Przezbrojenie maszyny {machine} trwa do {time}.</translation>
    </message>
    <message>
      <source>{machine} is being changed over from "{job}" until {time}.</source>
      <translation>Przezbrojenie maszyny {machine} po zleceniu „{job}” trwa do {time}.</translation>
    </message>
    <message>
      <source>"{machine}" is taken to be here from the start, though its delivery was given as {delivery}</source>
      <translation>przyjęto, że maszyna „{machine}” jest na miejscu od początku, choć jako jej dostawę podano {delivery}</translation>
    </message>
    <message>
      <source>there is a plan, for {cost}</source>
      <translation>istnieje plan za {cost}</translation>
    </message>
    <message>
      <source>a plan costs {saving} less</source>
      <translation>plan jest tańszy o {saving}</translation>
    </message>
    <message>
      <source>Allow it and solve</source>
      <translation>Dopuść i rozwiąż</translation>
    </message>
    <message>
      <source>It also needs {units}, which is more than you allow.</source>
      <translation>Wymaga też {units}, czyli więcej, niż dopuszczasz.</translation>
    </message>
    <message>
      <source>Solve as if ordered ahead</source>
      <translation>Rozwiąż bez czekania na dostawę</translation>
    </message>
    <message>
      <source>You allow too few units. With {units}, {gain}.</source>
      <translation>Dopuszczasz za mało egzemplarzy. Przy {units} {gain}.</translation>
    </message>
    <message numerus="yes">
      <source>You allow only {n} units of "{machine}". With {more}, {gain}.</source>
      <comment>You allow only {n} unit of "{machine}". With {more}, {gain}.</comment>
      <translation>
        <numerusform>Dopuszczasz tylko {n} egzemplarz maszyny „{machine}”. Przy {more} {gain}.</numerusform>
        <numerusform>Dopuszczasz tylko {n} egzemplarze maszyny „{machine}”. Przy {more} {gain}.</numerusform>
        <numerusform>Dopuszczasz tylko {n} egzemplarzy maszyny „{machine}”. Przy {more} {gain}.</numerusform>
      </translation>
    </message>
    <message>
      <source>"{machine}" is delivered too late ({delivery}). With it here from the start, {gain}.</source>
      <translation>Dostawa maszyny „{machine}” jest za późno ({delivery}). Jeśli będzie od początku, {gain}.</translation>
    </message>
    <message>
      <source>Machines are delivered too late (the last: {delivery}). With {machines} here from the start, {gain}.</source>
      <translation>Dostawy są za późno (ostatnia: {delivery}). Jeśli {machines} będą od początku, {gain}.</translation>
    </message>
    <message>
      <source>Ordered ahead, {machines} would be here from the start. That alone may not be enough.</source>
      <translation>Zamówienie z wyprzedzeniem dałoby od początku: {machines}. Samo to może nie wystarczyć.</translation>
    </message>
    <message>
      <source>With enough machines, a deadline of {finish} can be met.</source>
      <translation>Przy dostatecznej liczbie maszyn da się dotrzymać terminu {finish}.</translation>
    </message>
    <message>
      <source>Move the deadline and solve</source>
      <translation>Przesuń termin i rozwiąż</translation>
    </message>
    <message>
      <source>Little slack: if times vary by {variation}%, the deadline is met in {chance} of cases.</source>
      <translation>Mały zapas: gdy czasy wahają się o {variation}%, termin jest dotrzymany w {chance} przypadków.</translation>
    </message>
    <message>
      <source>Little slack: if times vary by {variation}%, all dates are kept in {chance} of cases.</source>
      <translation>Mały zapas: gdy czasy wahają się o {variation}%, wszystkie terminy są dotrzymane w {chance} przypadków.</translation>
    </message>
    <message>
      <source>Find a safer plan</source>
      <translation>Znajdź bezpieczniejszy plan</translation>
    </message>
    <message>
      <source>See the investment case</source>
      <translation>Zobacz opłacalność inwestycji</translation>
    </message>
    <message>
      <source>Buying nothing leaves no machine for {stations}.</source>
      <translation>Bez zakupów brakuje maszyn do: {stations}.</translation>
    </message>
    <message>
      <source>The best plan found that buys nothing costs {more} more.</source>
      <translation>Najlepszy znaleziony plan bez zakupów jest droższy o {more}.</translation>
    </message>
    <message numerus="yes">
      <source>Buying nothing, the best schedule found makes {n} orders late: {orders}.</source>
      <comment>Buying nothing, the best schedule found makes {n} order late: {orders}.</comment>
      <translation>
        <numerusform>Bez zakupów w najlepszym znalezionym harmonogramie spóźnia się {n} zlecenie: {orders}.</numerusform>
        <numerusform>Bez zakupów w najlepszym znalezionym harmonogramie spóźniają się {n} zlecenia: {orders}.</numerusform>
        <numerusform>Bez zakupów w najlepszym znalezionym harmonogramie spóźnia się {n} zleceń: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Buying nothing, the soonest finish found is {finish}.</source>
      <translation>Bez zakupów najwcześniejsze znalezione zakończenie to {finish}.</translation>
    </message>
    <message>
      <source>Buying nothing, the work cannot be done on time.</source>
      <translation>Bez zakupów nie da się zdążyć.</translation>
    </message>
    <message numerus="yes">
      <source>The bottlenecks are {names}.</source>
      <comment>The bottleneck is {names}.</comment>
      <translation>
        <numerusform>Wąskie gardło: {names}.</numerusform>
        <numerusform>Wąskie gardła: {names}.</numerusform>
        <numerusform>Wąskie gardła: {names}.</numerusform>
      </translation>
    </message>
    <message>
      <source>See why</source>
      <translation>Zobacz dlaczego</translation>
    </message>
    <message>
      <source>a deadline or a due date is needed to explain a plan</source>
      <translation>do wyjaśnienia planu potrzebny jest termin końcowy lub termin zlecenia</translation>
    </message>
    <message>
      <source>there is no plan to explain</source>
      <translation>nie ma planu do objaśnienia</translation>
    </message>
    <message>
      <source>this plan ignores prices; solve for cost to have it explained</source>
      <translation>ten plan pomija ceny; aby uzyskać objaśnienie, rozwiąż pod kątem kosztu</translation>
    </message>
    <message>
      <source>{share}%</source>
      <translation>{share}%</translation>
    </message>
    <message>
      <source>{pattern} on {machine} (new)</source>
      <translation>{pattern} na {machine} (nowa maszyna)</translation>
    </message>
    <message>
      <source>Supplier: {machine}</source>
      <translation>Kooperant: {machine}</translation>
    </message>
    <message>
      <source>Lease: {machine}</source>
      <translation>Leasing: {machine}</translation>
    </message>
    <message>
      <source>No one station is proven to be the bottleneck. The loads here are averages over the whole plan: Load, on the Plan page, shows when a station is full.</source>
      <translation>O żadnym stanowisku nie udowodniono, że jest wąskim gardłem. Obciążenia są tu średnimi z całego planu: widok Obciążenie na stronie Plan pokazuje, kiedy stanowisko jest w pełni zajęte.</translation>
    </message>
    <message numerus="yes">
      <source>The bottlenecks are {names}: their work leaves the least time to spare.</source>
      <comment>The bottleneck is {names}: its work leaves the least time to spare.</comment>
      <translation>
        <numerusform>Wąskie gardło to {names}: tam praca zostawia najmniej zapasu czasu.</numerusform>
        <numerusform>Wąskie gardła to {names}: tam praca zostawia najmniej zapasu czasu.</numerusform>
        <numerusform>Wąskie gardła to {names}: tam praca zostawia najmniej zapasu czasu.</numerusform>
      </translation>
    </message>
    <message>
      <source>{station} is busier, but it also matters how late the work can reach a station, and how soon it must leave.</source>
      <translation>Stanowisko {station} jest bardziej obciążone, ale liczy się też to, jak późno praca może dotrzeć na stanowisko i jak szybko musi je opuścić.</translation>
    </message>
    <message numerus="yes">
      <source>It gets {n} operations, {busy} of work, for {charge}.</source>
      <comment>It gets {n} operation, {busy} of work, for {charge}.</comment>
      <translation>
        <numerusform>Dostaje {n} operację, {busy} pracy, za {charge}.</numerusform>
        <numerusform>Dostaje {n} operacje, {busy} pracy, za {charge}.</numerusform>
        <numerusform>Dostaje {n} operacji, {busy} pracy, za {charge}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Taking it on costs {price}.</source>
      <translation>Nawiązanie współpracy kosztuje {price}.</translation>
    </message>
    <message numerus="yes">
      <source>These shifts cost {price} on each unit. The units work {busy} in all, {load} of their open time.</source>
      <comment>These shifts cost {price}. The unit works {busy}, {load} of its open time.</comment>
      <translation>
        <numerusform>Te zmiany kosztują {price}. Maszyna pracuje {busy}, czyli {load} swojego dostępnego czasu.</numerusform>
        <numerusform>Te zmiany kosztują {price} na każdej sztuce. Maszyny pracują łącznie {busy}, czyli {load} swojego dostępnego czasu.</numerusform>
        <numerusform>Te zmiany kosztują {price} na każdej sztuce. Maszyny pracują łącznie {busy}, czyli {load} swojego dostępnego czasu.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>They cost {price} each and work {busy} in all, {load} of the time until the finish.</source>
      <comment>It costs {price} and works {busy}, {load} of the time until the finish.</comment>
      <translation>
        <numerusform>Kosztuje {price} i pracuje {busy}, czyli {load} czasu do zakończenia.</numerusform>
        <numerusform>Kosztują po {price} i pracują łącznie {busy}, czyli {load} czasu do zakończenia.</numerusform>
        <numerusform>Kosztują po {price} i pracują łącznie {busy}, czyli {load} czasu do zakończenia.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Each costs {price}. They work {busy} in all, {load} of their open time.</source>
      <comment>It costs {price} and works {busy}, {load} of its open time.</comment>
      <translation>
        <numerusform>Kosztuje {price} i pracuje {busy}, czyli {load} swojego dostępnego czasu.</numerusform>
        <numerusform>Każda kosztuje {price}. Pracują łącznie {busy}, czyli {load} swojego dostępnego czasu.</numerusform>
        <numerusform>Każda kosztuje {price}. Pracują łącznie {busy}, czyli {load} swojego dostępnego czasu.</numerusform>
      </translation>
    </message>
    <message>
      <source>{change}, a checked plan saves {amount}.</source>
      <translation>{change}: sprawdzony plan oszczędza {amount}.</translation>
    </message>
    <message>
      <source>{change}, the best plan found costs {amount} more.</source>
      <translation>{change}: najlepszy znaleziony plan kosztuje o {amount} więcej.</translation>
    </message>
    <message>
      <source>{change}, the best plan found costs the same.</source>
      <translation>{change}: najlepszy znaleziony plan kosztuje tyle samo.</translation>
    </message>
    <message>
      <source>{change} and with nothing else changed, the work is proven to be late.</source>
      <translation>{change} i bez innych zmian w planie opóźnienie jest udowodnione.</translation>
    </message>
    <message>
      <source>{change}, no on-time schedule was found.</source>
      <translation>{change}: nie znaleziono terminowego harmonogramu.</translation>
    </message>
    <message>
      <source>All its work is sent out.</source>
      <translation>Cała jego praca trafia do kooperantów.</translation>
    </message>
    <message numerus="yes">
      <source>Its {n} machines are busy {load} of the time, and idle for {idle} in all.</source>
      <comment>Its machine is busy {load} of the time, and idle for {idle}.</comment>
      <translation>
        <numerusform>Jego maszyna pracuje przez {load} czasu, a stoi przez {idle}.</numerusform>
        <numerusform>Jego {n} maszyny pracują przez {load} czasu, a stoją łącznie przez {idle}.</numerusform>
        <numerusform>Jego {n} maszyn pracuje przez {load} czasu, a stoi łącznie przez {idle}.</numerusform>
      </translation>
    </message>
    <message>
      <source>That includes work for {stations}; this station's own takes {load} of the time.</source>
      <translation>Wliczono w to pracę dla stanowisk: {stations}; własna praca tego stanowiska zajmuje {load} czasu.</translation>
    </message>
    <message numerus="yes">
      <source>{n} operations are sent out.</source>
      <comment>{n} operation is sent out.</comment>
      <translation>
        <numerusform>{n} operacja trafia do kooperantów.</numerusform>
        <numerusform>{n} operacje trafiają do kooperantów.</numerusform>
        <numerusform>{n} operacji trafia do kooperantów.</numerusform>
      </translation>
    </message>
    <message>
      <source>It is a bottleneck, on machines that it shares.</source>
      <translation>Jest wąskim gardłem, na maszynach dzielonych z innymi stanowiskami.</translation>
    </message>
    <message>
      <source>It is the bottleneck. Proven: even if no job ever queued elsewhere, the worst lateness could not be under {time}.</source>
      <translation>To jest wąskie gardło. Udowodniono: nawet gdyby żadne zlecenie nie czekało w kolejce gdzie indziej, największe opóźnienie nie mogłoby być mniejsze niż {time}.</translation>
    </message>
    <message>
      <source>It is the bottleneck. Proven: even if no job ever queued elsewhere, the work could not end before {finish}.</source>
      <translation>Jest wąskim gardłem. Udowodniono: nawet gdyby żadne zlecenie nie czekało nigdzie indziej, praca nie skończyłaby się wcześniej niż {finish}.</translation>
    </message>
    <message>
      <source>No date depends on its work.</source>
      <translation>Żaden termin nie zależy od jego pracy.</translation>
    </message>
    <message>
      <source>It has no slack: some operations here cannot slip at all.</source>
      <translation>Nie ma zapasu czasu: niektóre operacje nie mogą się tu wcale opóźnić.</translation>
    </message>
    <message>
      <source>Any one operation here can slip by {slack} without adding to the worst lateness.</source>
      <translation>Dowolna pojedyncza operacja może się tu opóźnić o {slack}, nie zwiększając największego opóźnienia.</translation>
    </message>
    <message>
      <source>Any one operation here can slip by {slack} and all dates hold.</source>
      <translation>Dowolna pojedyncza operacja może się tu opóźnić o {slack}, a wszystkie terminy zostaną dotrzymane.</translation>
    </message>
    <message>
      <source>Any one operation here can slip by {slack} without delaying the finish.</source>
      <translation>Dowolna pojedyncza operacja może się tu opóźnić o {slack} bez wpływu na zakończenie.</translation>
    </message>
    <message>
      <source>Any one operation here can slip by {slack} and the deadline still holds.</source>
      <translation>Dowolna pojedyncza operacja może się tu opóźnić o {slack}, a termin zostanie dotrzymany.</translation>
    </message>
    <message numerus="yes">
      <source>The plan that is explained has {n} late orders: {orders}.</source>
      <comment>The plan that is explained has {n} late order: {orders}.</comment>
      <translation>
        <numerusform>Wyjaśniany plan ma {n} spóźnione zlecenie: {orders}.</numerusform>
        <numerusform>Wyjaśniany plan ma {n} spóźnione zlecenia: {orders}.</numerusform>
        <numerusform>Wyjaśniany plan ma {n} spóźnionych zleceń: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The plan buys nothing.</source>
      <translation>Plan nie przewiduje zakupów.</translation>
    </message>
    <message>
      <source>Proven: no plan costs less, whatever is bought.</source>
      <translation>Udowodniono: żaden plan nie kosztuje mniej, niezależnie od zakupów.</translation>
    </message>
    <message>
      <source>Changing one purchase at a time found no cheaper plan.</source>
      <translation>Zmienianie zakupów po jednym nie dało tańszego planu.</translation>
    </message>
    <message>
      <source>Changing one machine, shift or supplier at a time found no cheaper plan.</source>
      <translation>Żadna pojedyncza zmiana maszyny, wariantu zmian ani kooperanta nie dała tańszego planu.</translation>
    </message>
    <message>
      <source>That does not prove this plan the cheapest.</source>
      <translation>Nie dowodzi to, że ten plan jest najtańszy.</translation>
    </message>
    <message>
      <source>This needs a longer time limit: the search for savings has hardly begun.</source>
      <translation>Potrzeba dłuższego limitu czasu: szukanie oszczędności ledwie się zaczęło.</translation>
    </message>
    <message>
      <source>Changes proven to miss the deadline: {proven} of {all}.</source>
      <translation>Zmiany z udowodnionym przekroczeniem terminu: {proven} z {all}.</translation>
    </message>
    <message>
      <source>Changes proven to miss a date: {proven} of {all}.</source>
      <translation>Zmiany z udowodnionym przekroczeniem któregoś terminu: {proven} z {all}.</translation>
    </message>
    <message numerus="yes">
      <source>{n} changes were not tried.</source>
      <comment>{n} change was not tried.</comment>
      <translation>
        <numerusform>Nie sprawdzono {n} zmiany.</numerusform>
        <numerusform>Nie sprawdzono {n} zmian.</numerusform>
        <numerusform>Nie sprawdzono {n} zmian.</numerusform>
      </translation>
    </message>
    <message>
      <source>A cheaper plan was found and checked: it saves {saving}.</source>
      <translation>Znaleziono i sprawdzono tańszy plan: oszczędza {saving}.</translation>
    </message>
    <message>
      <source>It is on time.</source>
      <translation>Dotrzymuje terminu.</translation>
    </message>
    <message>
      <source>It is late, and the late fees are counted.</source>
      <translation>Jest opóźniony, a kary zostały wliczone.</translation>
    </message>
    <message>
      <source>Each change was tried alone, so the savings do not add up.</source>
      <translation>Każdą zmianę sprawdzano osobno, więc oszczędności się nie sumują.</translation>
    </message>
    <message>
      <source>{change}, step {step} of {job} would have no machine.</source>
      <translation>{change}: krok {step} zlecenia {job} nie miałby maszyny.</translation>
    </message>
    <message>
      <source>{change}, no schedule was tried before the search ended.</source>
      <translation>{change}: przed końcem wyszukiwania nie sprawdzono żadnego harmonogramu.</translation>
    </message>
    <message>
      <source>{change}, the work is still on time: the finish is {finish}.</source>
      <translation>{change}: praca nadal mieści się w terminie, zakończenie to {finish}.</translation>
    </message>
    <message>
      <source>{change}, the finish is {finish}, {late} late.</source>
      <translation>{change}: zakończenie to {finish}, czyli {late} po terminie.</translation>
    </message>
    <message>
      <source>{change}, the best finish found is {finish}, {late} late.</source>
      <translation>{change}: najlepsze znalezione zakończenie to {finish}, czyli {late} po terminie.</translation>
    </message>
    <message>
      <source>{change}, every order is still on time.</source>
      <translation>{change}: wszystkie zlecenia nadal są gotowe w terminie.</translation>
    </message>
    <message>
      <source>{change}, the best schedule found is late, but complete before the shop opens again: {orders}.</source>
      <translation>{change}: najlepszy znaleziony harmonogram jest opóźniony, ale kończy te zlecenia przed ponownym otwarciem zakładu: {orders}.</translation>
    </message>
    <message numerus="yes">
      <source>{change}, the best schedule found has {n} orders late, by up to {late}: {orders}.</source>
      <comment>{change}, the best schedule found has {n} order late, by {late}: {orders}.</comment>
      <translation>
        <numerusform>{change}: najlepszy znaleziony harmonogram ma {n} zlecenie spóźnione o {late} ({orders}).</numerusform>
        <numerusform>{change}: najlepszy znaleziony harmonogram ma {n} zlecenia spóźnione najwyżej o {late} ({orders}).</numerusform>
        <numerusform>{change}: najlepszy znaleziony harmonogram ma {n} zleceń spóźnionych najwyżej o {late} ({orders}).</numerusform>
      </translation>
    </message>
    <message>
      <source>Even after the late fees, this checked plan saves {amount}.</source>
      <translation>Nawet po wliczeniu kar ten sprawdzony plan oszczędza {amount}.</translation>
    </message>
    <message>
      <source>This checked plan saves {amount} in total.</source>
      <translation>Ten sprawdzony plan oszczędza łącznie {amount}.</translation>
    </message>
    <message>
      <source>That would save {amount}, but miss a date that must be kept.</source>
      <translation>Dałoby to oszczędność {amount}, ale kosztem terminu, którego trzeba dotrzymać.</translation>
    </message>
    <message>
      <source>That would save {amount}, but miss the deadline.</source>
      <translation>Pozwoliłoby to zaoszczędzić {amount}, ale termin zostałby przekroczony.</translation>
    </message>
    <message>
      <source>With the late fees, that would cost {amount} more in total.</source>
      <translation>Z karami umownymi kosztowałoby to łącznie o {amount} więcej.</translation>
    </message>
    <message>
      <source>That would cost {amount} more in total.</source>
      <translation>Kosztowałoby to łącznie o {amount} więcej.</translation>
    </message>
    <message>
      <source>That would cost the same in total.</source>
      <translation>Kosztowałoby to łącznie tyle samo.</translation>
    </message>
    <message>
      <source>It is proven that this change cannot give a cheaper plan.</source>
      <translation>Udowodniono, że ta zmiana nie może dać tańszego planu.</translation>
    </message>
    <message>
      <source>A schedule that makes it pay was not found, but may exist.</source>
      <translation>Nie znaleziono harmonogramu, przy którym to się opłaca, ale może on istnieć.</translation>
    </message>
    <message>
      <source>Proven late: those machines cannot keep all the dates that have no fee.</source>
      <translation>Udowodnione opóźnienie: te maszyny nie dotrzymają wszystkich terminów, które nie mają kary umownej.</translation>
    </message>
    <message>
      <source>Proven late: on those machines some order misses its date.</source>
      <translation>Udowodnione opóźnienie: na tych maszynach któreś zlecenie nie dotrzyma terminu.</translation>
    </message>
    <message>
      <source>Proven late: on those machines some order is late by at least {late}.</source>
      <translation>Udowodnione opóźnienie: na tych maszynach któreś zlecenie spóźni się co najmniej o {late}.</translation>
    </message>
    <message>
      <source>Proven late: those machines cannot end before {finish}.</source>
      <translation>Udowodnione opóźnienie: te maszyny nie mogą skończyć wcześniej niż {finish}.</translation>
    </message>
    <message>
      <source>Proven late: the search ruled out every order of the work.</source>
      <translation>Udowodnione opóźnienie: wyszukiwanie wykluczyło każdą kolejność prac.</translation>
    </message>
    <message>
      <source>Proven late: no set of machines that cheap can be on time.</source>
      <translation>Udowodnione opóźnienie: żaden tak tani zestaw maszyn nie zdąży w terminie.</translation>
    </message>
    <message>
      <source>Not proven: a schedule that keeps the dates that have no fee may exist.</source>
      <translation>Nie udowodniono: może istnieć harmonogram, który dotrzymuje terminów niemających kary umownej.</translation>
    </message>
    <message>
      <source>Not proven: an on-time schedule was not found, but may exist.</source>
      <translation>Bez dowodu: nie znaleziono harmonogramu mieszczącego się w terminie, ale może on istnieć.</translation>
    </message>
    <message>
      <source>Each trial changes one purchase and keeps the other machines, idle owned ones included. Savings are net of running costs and any late fees.</source>
      <translation>Każda próba zmienia jeden zakup i zachowuje pozostałe maszyny, także posiadane, które stoją bezczynnie. Oszczędności uwzględniają koszty eksploatacji i ewentualne kary.</translation>
    </message>
    <message>
      <source>Each trial changes one machine, one unit's shifts or one supplier, and keeps the rest, idle owned machines included. Savings are net of all other costs.</source>
      <translation>Każda próba dotyczy jednej maszyny, zmian jednej sztuki albo jednego kooperanta; reszta zostaje, także bezczynne własne maszyny. Oszczędności uwzględniają wszystkie pozostałe koszty.</translation>
    </message>
    <message>
      <source>Load and idle time count each machine's own open time.</source>
      <translation>Obciążenie i przestoje liczone są w dostępnym czasie każdej maszyny.</translation>
    </message>
    <message>
      <source>The worst lateness is the most working time by which any order misses its date. Below zero, every order is at least that early.</source>
      <translation>Największe opóźnienie to najdłuższy czas roboczy, o jaki któreś zlecenie przekracza swój termin. Gdy jest ujemne, każde zlecenie jest gotowe co najmniej o tyle wcześniej.</translation>
    </message>
    <message>
      <source>Slack is the working time by which any one operation of a station can slip, with every machine keeping its order, before a date (or a late plan's worst lateness) is passed.</source>
      <translation>Zapas czasu to czas roboczy, o jaki może się opóźnić dowolna pojedyncza operacja stanowiska, przy zachowaniu kolejności prac na każdej maszynie, bez przekroczenia żadnego terminu (lub największego opóźnienia planu spóźnionego).</translation>
    </message>
    <message>
      <source>The bottleneck is the station whose own work is proven to force the highest worst lateness, even if no job queued at any other. It need not be the busiest: load is an average over the whole plan, and a quiet station may have one rush.</source>
      <translation>Wąskie gardło to stanowisko, którego własna praca w udowodniony sposób wymusza największe opóźnienie, nawet gdyby żadne zlecenie nie czekało w kolejce do innych. Nie musi być najbardziej obciążone: obciążenie to średnia z całego planu, a spokojne stanowisko może mieć jedno spiętrzenie.</translation>
    </message>
    <message>
      <source>Slack is the working time by which any one operation of a station can slip, with every machine keeping its order, before the deadline (or a late plan's finish) is passed.</source>
      <translation>Zapas czasu to czas roboczy, o jaki może się opóźnić dowolna pojedyncza operacja stanowiska, przy zachowaniu kolejności prac na każdej maszynie, bez przekroczenia terminu (lub zakończenia planu opóźnionego).</translation>
    </message>
    <message>
      <source>The bottleneck is the station whose own work is proven to hold the finish back furthest, even if no job queued at any other. It need not be the busiest: its work may arrive late, or have far to go afterwards.</source>
      <translation>Wąskie gardło to stanowisko, którego własna praca w udowodniony sposób najbardziej odsuwa zakończenie, nawet gdyby żadne zlecenie nie czekało na innych stanowiskach. Nie musi być najbardziej obciążone: praca może docierać do niego późno albo mieć potem długą drogę.</translation>
    </message>
    <message>
      <source>Without these shifts</source>
      <translation>Bez tych zmian</translation>
    </message>
    <message>
      <source>With one unit back on its own shifts</source>
      <translation>Z jedną sztuką na jej zwykłych zmianach</translation>
    </message>
    <message>
      <source>With one unit on the cheaper shifts "{pattern}"</source>
      <translation>Z jedną sztuką na tańszym wariancie „{pattern}”</translation>
    </message>
    <message>
      <source>Without this supplier</source>
      <translation>Bez tego kooperanta</translation>
    </message>
    <message>
      <source>With {model} in its place</source>
      <translation>Z {model} w jego miejsce</translation>
    </message>
    <message>
      <source>Without it</source>
      <translation>Bez tej maszyny</translation>
    </message>
    <message>
      <source>With one fewer</source>
      <translation>Z jedną maszyną mniej</translation>
    </message>
    <message>
      <source>With the cheaper {model} in its place</source>
      <translation>Po zamianie na tańszy model {model}</translation>
    </message>
    <message>
      <source>With the cheaper {model} in place of one</source>
      <translation>Po zamianie jednej na tańszy model {model}</translation>
    </message>
    <message numerus="yes">
      <source>{names} and {n} more</source>
      <comment>{names} and {n} more</comment>
      <translation>
        <numerusform>{names} i jeszcze {n}</numerusform>
        <numerusform>{names} i jeszcze {n}</numerusform>
        <numerusform>{names} i jeszcze {n}</numerusform>
      </translation>
    </message>
    <message>
      <source>Impossible</source>
      <translation>Niemożliwe</translation>
    </message>
    <message>
      <source>Cheaper plan found</source>
      <translation>Znaleziono tańszy plan</translation>
    </message>
    <message>
      <source>Proven late</source>
      <translation>Udowodnione opóźnienie</translation>
    </message>
    <message>
      <source>Late, not proven</source>
      <translation>Opóźnienie, bez dowodu</translation>
    </message>
    <message>
      <source>No saving found</source>
      <translation>Nie znaleziono oszczędności</translation>
    </message>
    <message>
      <source>On time, no saving found</source>
      <translation>W terminie, nie znaleziono oszczędności</translation>
    </message>
    <message>
      <source>Not tried</source>
      <translation>Nie sprawdzono</translation>
    </message>
    <message>
      <source>{amount} (present value)</source>
      <translation>{amount} (wartość bieżąca)</translation>
    </message>
    <message>
      <source>Costs and savings are present values.</source>
      <translation>Koszty i oszczędności to wartości bieżące.</translation>
    </message>
    <message>
      <source>time_unit is s, min, h or day, and decimal_mark is "." or ","</source>
      <translation>time_unit to s, min, h lub day, a decimal_mark to "." lub ","</translation>
    </message>
    <message>
      <source>the budget must be an amount of 0 or more</source>
      <translation>budżet musi być kwotą równą 0 lub większą</translation>
    </message>
    <message>
      <source>{role} is none of {roles}</source>
      <translation>{role} nie należy do listy: {roles}</translation>
    </message>
    <message>
      <source>Two shifts</source>
      <translation>Dwie zmiany</translation>
    </message>
    <message>
      <source>Three shifts</source>
      <translation>Trzy zmiany</translation>
    </message>
    <message>
      <source>With Saturdays</source>
      <translation>Z sobotami</translation>
    </message>
    <message>
      <source>Round the clock</source>
      <translation>Ruch ciągły</translation>
    </message>
    <message>
      <source>Another machine is already called "{name}".</source>
      <translation>Inna maszyna ma już nazwę „{name}”.</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Nowe stanowisko</translation>
    </message>
    <message>
      <source>New machine</source>
      <translation>Nowa maszyna</translation>
    </message>
    <message>
      <source>{name} copy</source>
      <translation>{name} – kopia</translation>
    </message>
    <message>
      <source>A machine needs a name.</source>
      <translation>Maszyna musi mieć nazwę.</translation>
    </message>
    <message>
      <source>An operation has times for both "{old}" and "{new}".</source>
      <translation>Jedna z operacji ma czasy zarówno dla „{old}”, jak i dla „{new}”.</translation>
    </message>
    <message>
      <source>A station needs a name.</source>
      <translation>Stanowisko musi mieć nazwę.</translation>
    </message>
    <message>
      <source>Another station is already called "{name}".</source>
      <translation>Inne stanowisko ma już nazwę „{name}”.</translation>
    </message>
    <message numerus="yes">
      <source>{n} typed times went with it. Undo brings them back.</source>
      <comment>{n} typed time went with it. Undo brings it back.</comment>
      <translation>
        <numerusform>Usunięto też {n} wpisany czas. Polecenie Cofnij go przywróci.</numerusform>
        <numerusform>Usunięto też {n} wpisane czasy. Polecenie Cofnij je przywróci.</numerusform>
        <numerusform>Usunięto też {n} wpisanych czasów. Polecenie Cofnij je przywróci.</numerusform>
      </translation>
    </message>
    <message>
      <source>"{text}" is not a shift such as "mon-fri 6-14"</source>
      <translation>„{text}” nie jest zmianą w rodzaju „mon-fri 6-14”</translation>
    </message>
    <message>
      <source>"{text}" is not a rate; give a number such as 12.5</source>
      <translation>„{text}” nie jest stawką; podaj liczbę, np. 12.5</translation>
    </message>
    <message>
      <source>the project has no calendar, so give its first day too, with --start</source>
      <translation>projekt nie ma kalendarza, więc podaj też jego pierwszy dzień opcją --start</translation>
    </message>
    <message>
      <source>the project has no calendar, so give its shifts too, with --calendar</source>
      <translation>projekt nie ma kalendarza, więc podaj też jego zmiany opcją --calendar</translation>
    </message>
    <message>
      <source>no job has a due date to be late for</source>
      <translation>żadne zlecenie nie ma terminu, który mogłoby przekroczyć</translation>
    </message>
    <message>
      <source>Job {number}</source>
      <translation>Zlecenie {number}</translation>
    </message>
    <message>
      <source>A shift pattern needs a name.</source>
      <translation>System zmian musi mieć nazwę.</translation>
    </message>
    <message>
      <source>Another shift pattern is already called "{name}".</source>
      <translation>Inny system zmian nazywa się już „{name}”.</translation>
    </message>
    <message>
      <source>{owner} has no {noun}</source>
      <translation>{noun} {owner} wymaga uzupełnienia</translation>
    </message>
    <message>
      <source>the {noun} of {owner}</source>
      <translation>{noun} {owner}</translation>
    </message>
    <message>
      <source>the {noun}</source>
      <translation>{noun}</translation>
    </message>
    <message>
      <source>check {subject}: {cause}</source>
      <translation>{subject} wymaga sprawdzenia: {cause}</translation>
    </message>
    <message>
      <source>is missing</source>
      <translation>wymaga uzupełnienia</translation>
    </message>
    <message>
      <source>step {position} of {job}</source>
      <translation>w kroku {position} {job}</translation>
    </message>
    <message>
      <source>job "{name}"</source>
      <translation>zlecenia „{name}”</translation>
    </message>
    <message>
      <source>job no. {n}</source>
      <translation>zlecenia nr {n}</translation>
    </message>
    <message>
      <source>machine "{name}"</source>
      <translation>maszyny „{name}”</translation>
    </message>
    <message>
      <source>machine no. {n}</source>
      <translation>maszyny nr {n}</translation>
    </message>
    <message>
      <source>scenario "{name}"</source>
      <translation>scenariusza „{name}”</translation>
    </message>
    <message>
      <source>scenario no. {n}</source>
      <translation>scenariusza nr {n}</translation>
    </message>
    <message>
      <source>changeover no. {n}</source>
      <translation>przezbrojenia nr {n}</translation>
    </message>
    <message>
      <source>shift no. {n}</source>
      <translation>zmiany nr {n}</translation>
    </message>
    <message>
      <source>shift no. {n} in {pattern}</source>
      <translation>zmiany nr {n} w systemie {pattern}</translation>
    </message>
    <message>
      <source>rate {n}</source>
      <translation>stawka {n}</translation>
    </message>
    <message>
      <source>start of rate {n}</source>
      <translation>początek stawki {n}</translation>
    </message>
    <message>
      <source>Fixed sum</source>
      <translation>Stała kwota</translation>
    </message>
    <message>
      <source>day off</source>
      <translation>dzień wolny</translation>
    </message>
    <message>
      <source>time on {machine}</source>
      <translation>czas na maszynie {machine}</translation>
    </message>
    <message>
      <source>speed at {station}</source>
      <translation>szybkość na stanowisku {station}</translation>
    </message>
    <message>
      <source>cost of the shift option {pattern}</source>
      <translation>koszt wariantu zmian {pattern}</translation>
    </message>
    <message>
      <source>shift pattern {name}</source>
      <translation>system zmian {name}</translation>
    </message>
    <message>
      <source>entry {key}</source>
      <translation>wpis {key}</translation>
    </message>
    <message>
      <source>entry</source>
      <translation>wpis</translation>
    </message>
    <message>
      <source>name</source>
      <translation>nazwa</translation>
    </message>
    <message>
      <source>number of available units</source>
      <translation>liczba dostępnych egzemplarzy</translation>
    </message>
    <message>
      <source>number of owned units</source>
      <translation>liczba własnych egzemplarzy</translation>
    </message>
    <message>
      <source>running cost</source>
      <translation>koszt eksploatacji</translation>
    </message>
    <message>
      <source>setting "Offered"</source>
      <translation>ustawienie „W ofercie”</translation>
    </message>
    <message>
      <source>setting "Supplier"</source>
      <translation>ustawienie „Kooperant”</translation>
    </message>
    <message>
      <source>resale value</source>
      <translation>wartość odsprzedaży</translation>
    </message>
    <message>
      <source>list of further stations</source>
      <translation>lista dodatkowych stanowisk</translation>
    </message>
    <message>
      <source>list of shift options</source>
      <translation>lista wariantów zmian</translation>
    </message>
    <message>
      <source>shift pattern</source>
      <translation>system zmian</translation>
    </message>
    <message>
      <source>number of pieces</source>
      <translation>liczba sztuk</translation>
    </message>
    <message>
      <source>earliest start</source>
      <translation>najwcześniejszy start</translation>
    </message>
    <message>
      <source>due date</source>
      <translation>termin</translation>
    </message>
    <message>
      <source>late fee</source>
      <translation>kara za opóźnienie</translation>
    </message>
    <message>
      <source>list of needed jobs</source>
      <translation>lista poprzedników</translation>
    </message>
    <message>
      <source>routing</source>
      <translation>marszruta</translation>
    </message>
    <message>
      <source>set-up time</source>
      <translation>czas przygotowania</translation>
    </message>
    <message>
      <source>time per piece</source>
      <translation>czas na sztukę</translation>
    </message>
    <message>
      <source>choice of machines</source>
      <translation>wybór maszyn</translation>
    </message>
    <message>
      <source>time</source>
      <translation>czas</translation>
    </message>
    <message>
      <source>first family</source>
      <translation>rodzina początkowa</translation>
    </message>
    <message>
      <source>second family</source>
      <translation>rodzina docelowa</translation>
    </message>
    <message>
      <source>list of changeovers</source>
      <translation>lista przezbrojeń</translation>
    </message>
    <message>
      <source>list of machines</source>
      <translation>lista maszyn</translation>
    </message>
    <message>
      <source>list of jobs</source>
      <translation>lista zleceń</translation>
    </message>
    <message>
      <source>number of years</source>
      <translation>liczba lat</translation>
    </message>
    <message>
      <source>number of order books a year</source>
      <translation>liczba portfeli zleceń w roku</translation>
    </message>
    <message>
      <source>calendar</source>
      <translation>kalendarz</translation>
    </message>
    <message>
      <source>calendar's start</source>
      <translation>początek kalendarza</translation>
    </message>
    <message>
      <source>list of shifts</source>
      <translation>lista zmian</translation>
    </message>
    <message>
      <source>list of shift patterns</source>
      <translation>lista systemów zmian</translation>
    </message>
    <message>
      <source>list of days off</source>
      <translation>lista dni wolnych</translation>
    </message>
    <message>
      <source>choice of days</source>
      <translation>wybór dni</translation>
    </message>
    <message>
      <source>starting time</source>
      <translation>godzina rozpoczęcia</translation>
    </message>
    <message>
      <source>finishing time</source>
      <translation>godzina zakończenia</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>popyt</translation>
    </message>
    <message>
      <source>list of what is required</source>
      <translation>lista wymagań</translation>
    </message>
    <message>
      <source>list of what is forbidden</source>
      <translation>lista wykluczeń</translation>
    </message>
    <message>
      <source>Type yes or no.</source>
      <translation>Wpisz „tak” lub „nie”.</translation>
    </message>
    <message>
      <source>This is not a date: {why}.</source>
      <translation>To nie jest data: {why}.</translation>
    </message>
    <message>
      <source>{text} was read as {number}.</source>
      <translation>{text} odczytano jako {number}.</translation>
    </message>
    <message>
      <source>{text} was read as minutes and seconds; {text}:00 means hours.</source>
      <translation>Wpis {text} odczytano jako minuty i sekundy; {text}:00 oznacza godziny.</translation>
    </message>
    <message>
      <source>This is too long for a number.</source>
      <translation>To za długie jak na liczbę.</translation>
    </message>
    <message>
      <source>{text} can be read two ways. Type {whole} or {fraction}.</source>
      <translation>{text} można odczytać na dwa sposoby. Wpisz {whole} lub {fraction}.</translation>
    </message>
    <message>
      <source>This is not a number. Type one such as 1.5 or 72 000.</source>
      <translation>To nie jest liczba. Wpisz np. 1,5 lub 72 000.</translation>
    </message>
    <message>
      <source>This is not a time. Type one such as 1.5, 1:30 or 90 min.</source>
      <translation>To nie jest czas. Wpisz np. 1,5 lub 1:30 albo 90 min.</translation>
    </message>
    <message>
      <source>A working day has no fixed length. Type the time in the project's unit.</source>
      <translation>Dzień roboczy nie ma stałej długości. Wpisz czas w jednostce projektu.</translation>
    </message>
    <message>
      <source>the file ends before its last job does</source>
      <translation>plik kończy się przed końcem ostatniego zlecenia</translation>
    </message>
    <message>
      <source>an operation has two times on machine {name}</source>
      <translation>operacja ma dwa czasy na maszynie {name}</translation>
    </message>
    <message>
      <source>more numbers follow the last job that the header counts</source>
      <translation>po ostatnim zleceniu zapowiedzianym w nagłówku są jeszcze liczby</translation>
    </message>
    <message>
      <source>a job must be pairs of a machine and a time, but one number is left</source>
      <translation>zlecenie musi składać się z par maszyna–czas, ale została jedna liczba</translation>
    </message>
    <message>
      <source>the header gives the number of jobs as {said}, but the file has {found}</source>
      <translation>liczba zleceń według nagłówka to {said}, a w pliku jest ich {found}</translation>
    </message>
    <message>
      <source>a benchmark text must start with its numbers of jobs and of machines</source>
      <translation>tekst benchmarku musi zaczynać się od liczby zleceń i liczby maszyn</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>wiersz {line}</translation>
    </message>
    <message>
      <source>the problem is past the limit of {operations} operations or {machines} machines</source>
      <translation>problem przekracza limit operacji ({operations}) lub maszyn ({machines})</translation>
    </message>
    <message>
      <source>expected a whole number, 0 or more, not {word}</source>
      <translation>oczekiwano liczby całkowitej, 0 lub większej, a nie {word}</translation>
    </message>
    <message>
      <source>machine {name} does not fit the header, whose number of machines is {count}</source>
      <translation>maszyna {name} nie pasuje do nagłówka, w którym liczba maszyn to {count}</translation>
    </message>
    <message>
      <source>the file is larger than the limit of {limit} MB</source>
      <translation>plik przekracza limit {limit} MB</translation>
    </message>
    <message>
      <source>there is no such file</source>
      <translation>nie ma takiego pliku</translation>
    </message>
    <message>
      <source>this is a folder, not a file</source>
      <translation>to jest folder, a nie plik</translation>
    </message>
    <message>
      <source>the file cannot be read: {reason}</source>
      <translation>nie można odczytać pliku: {reason}</translation>
    </message>
    <message>
      <source>this is not UTF-8 text; save the file again with the encoding UTF-8</source>
      <translation>to nie jest tekst UTF-8; zapisz plik ponownie w kodowaniu UTF-8</translation>
    </message>
    <message>
      <source>this file is being read; choose another name to write</source>
      <translation>ten plik jest odczytywany; wybierz inną nazwę do zapisu</translation>
    </message>
    <message>
      <source>this is a folder</source>
      <translation>to jest folder</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>plik jest tylko do odczytu</translation>
    </message>
    <message>
      <source>there is no folder {folder}</source>
      <translation>nie ma folderu {folder}</translation>
    </message>
    <message>
      <source>the file cannot be written: {reason}</source>
      <translation>nie można zapisać pliku: {reason}</translation>
    </message>
    <message>
      <source>there are more than {containers} lists and objects, or more than {values} values</source>
      <translation>jest więcej niż {containers} list i obiektów albo więcej niż {values} wartości</translation>
    </message>
    <message>
      <source>this key is given more than once</source>
      <translation>ten klucz podano więcej niż raz</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>plik jest pusty</translation>
    </message>
    <message>
      <source>the JSON stops short; the file may be cut off</source>
      <translation>JSON urywa się; plik może być ucięty</translation>
    </message>
    <message>
      <source>broken JSON: a text lacks its closing quote, or holds a tab or a line break</source>
      <translation>błędny JSON: tekst nie ma cudzysłowu zamykającego albo zawiera tabulator lub koniec wiersza</translation>
    </message>
    <message>
      <source>broken JSON: a backslash in a text must be doubled</source>
      <translation>błędny JSON: ukośnik wsteczny w tekście trzeba podwoić</translation>
    </message>
    <message>
      <source>broken JSON: more text follows the end</source>
      <translation>błędny JSON: po końcu jest jeszcze tekst</translation>
    </message>
    <message>
      <source>broken JSON: no comma may stand before a closing bracket</source>
      <translation>błędny JSON: przed nawiasem zamykającym nie może stać przecinek</translation>
    </message>
    <message>
      <source>broken JSON: decimals need a point, not a comma</source>
      <translation>błędny JSON: ułamki dziesiętne wymagają kropki, a nie przecinka</translation>
    </message>
    <message>
      <source>broken JSON: expected a comma or a closing bracket</source>
      <translation>błędny JSON: oczekiwano przecinka lub nawiasu zamykającego</translation>
    </message>
    <message>
      <source>broken JSON: expected a colon</source>
      <translation>błędny JSON: oczekiwano dwukropka</translation>
    </message>
    <message>
      <source>broken JSON: expected a key in double quotes</source>
      <translation>błędny JSON: oczekiwano klucza w podwójnym cudzysłowie</translation>
    </message>
    <message>
      <source>broken JSON: expected a number, a text in double quotes, a list or an object</source>
      <translation>błędny JSON: oczekiwano liczby, tekstu w podwójnym cudzysłowie, listy lub obiektu</translation>
    </message>
    <message>
      <source>line {line}, column {column}</source>
      <translation>wiersz {line}, kolumna {column}</translation>
    </message>
    <message>
      <source>lists and objects are nested more than {limit} deep</source>
      <translation>głębokość zagnieżdżenia list i obiektów przekracza {limit}</translation>
    </message>
    <message>
      <source>must be "yes" or "no"</source>
      <translation>musi mieć wartość „yes” lub „no”</translation>
    </message>
    <message>
      <source>give each name once, with its number, as in "A: 0.8; B: 1"</source>
      <translation>podaj każdą nazwę raz, z jej liczbą, na przykład „A: 0,8; B: 1”</translation>
    </message>
    <message>
      <source>{cost}, present value</source>
      <translation>{cost}, wartość bieżąca</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Odpowiedź</translation>
    </message>
    <message>
      <source>How sure</source>
      <translation>Pewność</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>Założono</translation>
    </message>
    <message>
      <source>Running cost</source>
      <translation>Eksploatacja</translation>
    </message>
    <message>
      <source>Late fee</source>
      <translation>Kara za opóźnienie</translation>
    </message>
    <message>
      <source>The late fee for the deadline</source>
      <translation>Kara za przekroczenie terminu całości</translation>
    </message>
    <message>
      <source>Makespan</source>
      <translation>Czas realizacji</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Dolne ograniczenie</translation>
    </message>
    <message>
      <source>End date</source>
      <translation>Data zakończenia</translation>
    </message>
    <message>
      <source>Deadline date</source>
      <translation>Data terminu</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Podsumowanie</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wartość</translation>
    </message>
    <message>
      <source>Units to buy</source>
      <translation>Do kupienia</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Razem</translation>
    </message>
    <message>
      <source>Resale at the end</source>
      <translation>Odsprzedaż na koniec</translation>
    </message>
    <message>
      <source>Units to lease</source>
      <translation>Do leasingu</translation>
    </message>
    <message>
      <source>Purchases</source>
      <translation>Zakupy</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Koszty</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Krok</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Operacja</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Egzemplarz</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Początek</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Koniec</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Czas trwania</translation>
    </message>
    <message>
      <source>Start date</source>
      <translation>Data rozpoczęcia</translation>
    </message>
    <message>
      <source>Changeover before</source>
      <translation>Przezbrojenie przed</translation>
    </message>
    <message>
      <source>Wait after</source>
      <translation>Oczekiwanie po</translation>
    </message>
    <message>
      <source>Lead time</source>
      <translation>Czas realizacji</translation>
    </message>
    <message>
      <source>Step no.</source>
      <translation>Nr operacji</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>Rodzina</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>Harmonogram</translation>
    </message>
    <message>
      <source>Load [%]</source>
      <translation>Obciążenie [%]</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>Cena</translation>
    </message>
    <message>
      <source>Changeovers</source>
      <translation>Przezbrojenia</translation>
    </message>
    <message>
      <source>Lateness</source>
      <translation>Opóźnienie</translation>
    </message>
    <message>
      <source>Due date</source>
      <translation>Data terminu</translation>
    </message>
    <message>
      <source>Completion date</source>
      <translation>Data ukończenia</translation>
    </message>
    <message>
      <source>Late, after hours</source>
      <translation>Spóźnione, po godzinach pracy</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>Zlecenia</translation>
    </message>
    <message>
      <source>the cell must not be empty</source>
      <translation>komórka nie może być pusta</translation>
    </message>
    <message>
      <source>the sheet Jobs has no job {name}</source>
      <translation>w arkuszu Jobs nie ma zlecenia {name}</translation>
    </message>
    <message>
      <source>the job has this step already</source>
      <translation>zlecenie ma już ten krok</translation>
    </message>
    <message>
      <source>the sheet Operations has no row with this job and step</source>
      <translation>w arkuszu Operations nie ma wiersza z tym zleceniem i krokiem</translation>
    </message>
    <message>
      <source>this machine has a time for this step already</source>
      <translation>ta maszyna ma już czas dla tego kroku</translation>
    </message>
    <message>
      <source>the sheet Curves has no rows for it</source>
      <translation>w arkuszu Curves nie ma wierszy dla tej pozycji</translation>
    </message>
    <message>
      <source>no running cost or late fee says "curve" for this row</source>
      <translation>żaden koszt eksploatacji ani kara za opóźnienie nie ma wartości „curve” dla tego wiersza</translation>
    </message>
    <message>
      <source>the curve has another fixed charge already</source>
      <translation>krzywa ma już inną opłatę stałą</translation>
    </message>
    <message>
      <source>the sheet {name} is missing</source>
      <translation>brakuje arkusza {name}</translation>
    </message>
    <message>
      <source>this header is given more than once</source>
      <translation>ten nagłówek podano więcej niż raz</translation>
    </message>
    <message>
      <source>the header's unit is {theirs}, but the project's time unit is {ours}</source>
      <translation>jednostka w nagłówku to {theirs}, a jednostka czasu projektu to {ours}</translation>
    </message>
    <message>
      <source>the header {title} is missing</source>
      <translation>brakuje nagłówka {title}</translation>
    </message>
    <message>
      <source>must be a JSON object, in braces, or empty</source>
      <translation>musi być obiektem JSON w nawiasach klamrowych lub pozostać puste</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>wiersz {row}</translation>
    </message>
    <message>
      <source>a quote is opened and never closed, or a cell is far too long</source>
      <translation>cudzysłów otwarto, ale nie zamknięto, albo komórka jest o wiele za długa</translation>
    </message>
    <message>
      <source>a quote is opened and never closed</source>
      <translation>cudzysłów otwarto, ale nie zamknięto</translation>
    </message>
    <message>
      <source>there is a control character; the file is damaged, or is no spreadsheet</source>
      <translation>występuje znak sterujący; plik jest uszkodzony albo nie jest arkuszem kalkulacyjnym</translation>
    </message>
    <message>
      <source>the text is not {encoding} throughout; save the file again with the encoding UTF-8</source>
      <translation>nie cały tekst jest w kodowaniu {encoding}; zapisz plik ponownie w kodowaniu UTF-8</translation>
    </message>
    <message>
      <source>The text is not UTF-8, and was read as {encoding}, giving "{word}". If letters look wrong, save the file as UTF-8.</source>
      <translation>Tekst nie jest w UTF-8 i został odczytany jako {encoding}, co daje „{word}”. Jeśli litery wyglądają źle, zapisz plik jako UTF-8.</translation>
    </message>
    <message>
      <source>the workbook unpacks to more than the limit of {limit} MB</source>
      <translation>skoroszyt po rozpakowaniu przekracza limit {limit} MB</translation>
    </message>
    <message>
      <source>this is a web page, XML or PDF; open it in a spreadsheet and save it as .xlsx</source>
      <translation>to jest strona internetowa, XML lub PDF; otwórz plik w arkuszu kalkulacyjnym i zapisz jako .xlsx</translation>
    </message>
    <message>
      <source>there is nothing to read: every cell is empty</source>
      <translation>nie ma czego wczytać: wszystkie komórki są puste</translation>
    </message>
    <message>
      <source>sheet "{name}"</source>
      <translation>arkusz „{name}”</translation>
    </message>
    <message>
      <source>column {column}</source>
      <translation>kolumna {column}</translation>
    </message>
    <message>
      <source>there are more cells than the limit of {rows} rows, {columns} columns or {cells} in all</source>
      <translation>liczba komórek przekracza limit (wiersze: {rows}, kolumny: {columns}, komórki łącznie: {cells})</translation>
    </message>
    <message>
      <source>there are more sheets than the limit of {limit}</source>
      <translation>liczba arkuszy przekracza limit {limit}</translation>
    </message>
    <message>
      <source>the cell shows the error {error}</source>
      <translation>komórka pokazuje błąd {error}</translation>
    </message>
    <message>
      <source>the cell has a formula with no stored value; open the file in a spreadsheet, recalculate it and save it</source>
      <translation>komórka zawiera formułę bez zapisanej wartości; otwórz plik w arkuszu kalkulacyjnym, przelicz go i zapisz</translation>
    </message>
    <message>
      <source>the cell is formatted as a date or a time, but holds neither</source>
      <translation>komórka ma format daty lub godziny, ale jej wartość nie jest ani datą, ani godziną</translation>
    </message>
    <message>
      <source>the workbook is damaged or cut off; open it in a spreadsheet and save it again</source>
      <translation>skoroszyt jest uszkodzony lub ucięty; otwórz go w arkuszu kalkulacyjnym i zapisz ponownie</translation>
    </message>
    <message>
      <source>this is a binary workbook, .xlsb; save it as .xlsx</source>
      <translation>to jest skoroszyt binarny .xlsb; zapisz go jako .xlsx</translation>
    </message>
    <message>
      <source>this is a zip archive or a document, but not a workbook with sheets</source>
      <translation>to jest archiwum zip lub dokument, a nie skoroszyt z arkuszami</translation>
    </message>
    <message>
      <source>the workbook is protected by a password; save a copy without one</source>
      <translation>skoroszyt jest chroniony hasłem; zapisz kopię bez hasła</translation>
    </message>
    <message>
      <source>this is an Office file, but not a workbook</source>
      <translation>to jest plik pakietu Office, ale nie skoroszyt</translation>
    </message>
    <message>
      <source>another program, such as Excel, seems to have the file open</source>
      <translation>wygląda na to, że plik jest otwarty w innym programie, na przykład w Excelu</translation>
    </message>
    <message>
      <source>Time for the lot</source>
      <translation>Czas na partię</translation>
    </message>
    <message>
      <source>Run rate</source>
      <translation>Sztuki na jednostkę czasu</translation>
    </message>
    <message>
      <source>Time per piece</source>
      <translation>Czas na sztukę</translation>
    </message>
    <message>
      <source>Alternative machines</source>
      <translation>Maszyny zastępcze</translation>
    </message>
    <message>
      <source>Time unit</source>
      <translation>Jednostka czasu</translation>
    </message>
    <message>
      <source>Unit of the set-up</source>
      <translation>Jednostka przygotowania</translation>
    </message>
    <message>
      <source>Unit of the wait</source>
      <translation>Jednostka oczekiwania</translation>
    </message>
    <message>
      <source>Unit of the move</source>
      <translation>Jednostka transportu</translation>
    </message>
    <message>
      <source>Unit of the queue</source>
      <translation>Jednostka czasu w kolejce</translation>
    </message>
    <message>
      <source>What the time is for</source>
      <translation>Czego dotyczy czas</translation>
    </message>
    <message>
      <source>Base quantity</source>
      <translation>Ilość bazowa</translation>
    </message>
    <message>
      <source>Batch size</source>
      <translation>Wielkość wsadu</translation>
    </message>
    <message>
      <source>Cavities</source>
      <translation>Krotność formy</translation>
    </message>
    <message>
      <source>Operations per piece</source>
      <translation>Operacje na sztukę</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Waluta</translation>
    </message>
    <message>
      <source>Lease or rent</source>
      <translation>Leasing lub najem</translation>
    </message>
    <message>
      <source>Hours a day</source>
      <translation>Godziny na dobę</translation>
    </message>
    <message>
      <source>Assembly</source>
      <translation>Zespół</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Składnik</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Poziom</translation>
    </message>
    <message>
      <source>Order line</source>
      <translation>Pozycja zamówienia</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>Wersja</translation>
    </message>
    <message>
      <source>Move time</source>
      <translation>Czas transportu</translation>
    </message>
    <message>
      <source>Done outside</source>
      <translation>Kooperacja</translation>
    </message>
    <message>
      <source>From family</source>
      <translation>Z rodziny</translation>
    </message>
    <message>
      <source>To family</source>
      <translation>Na rodzinę</translation>
    </message>
    <message>
      <source>orders</source>
      <translation>zlecenia</translation>
    </message>
    <message>
      <source>routings</source>
      <translation>marszruty</translation>
    </message>
    <message>
      <source>a parts list</source>
      <translation>lista części</translation>
    </message>
    <message>
      <source>a catalog</source>
      <translation>katalog</translation>
    </message>
    <message>
      <source>changeovers</source>
      <translation>przezbrojenia</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>nieużywany</translation>
    </message>
    <message>
      <source>a row per operation</source>
      <translation>wiersz na operację</translation>
    </message>
    <message>
      <source>a row per operation and machine</source>
      <translation>wiersz na operację i maszynę</translation>
    </message>
    <message>
      <source>jobs down and stations across</source>
      <translation>zlecenia w wierszach, stanowiska w kolumnach</translation>
    </message>
    <message>
      <source>a grid of machines and a grid of times</source>
      <translation>tabela maszyn i tabela czasów</translation>
    </message>
    <message>
      <source>{question} Assumed: {answer}</source>
      <translation>{question} Założono: {answer}</translation>
    </message>
    <message>
      <source>the calendar starts on {date}, which the mapping keeps from an earlier export</source>
      <translation>kalendarz zaczyna się {date}; mapowanie zachowało tę datę z wcześniejszego eksportu</translation>
    </message>
    <message>
      <source>{question} The mapping keeps an earlier export's answer: {answer}</source>
      <translation>{question} Mapowanie zachowało odpowiedź z wcześniejszego eksportu: {answer}</translation>
    </message>
    <message>
      <source>a number among dates is read as a working time from the start</source>
      <translation>liczbę wśród dat odczytano jako czas pracy od początku</translation>
    </message>
    <message>
      <source>some due dates, such as {text}, name no day</source>
      <translation>niektóre terminy, np. {text}, nie wskazują dnia</translation>
    </message>
    <message>
      <source>those rows have no due date</source>
      <translation>te wiersze nie mają terminu</translation>
    </message>
    <message>
      <source>list them as errors, to be fixed</source>
      <translation>wypisz je jako błędy do poprawienia</translation>
    </message>
    <message>
      <source>{text} is not a date such as 2027-03-19, or a week with its year</source>
      <translation>{text} nie jest datą w rodzaju 2027-03-19 ani tygodniem z podanym rokiem</translation>
    </message>
    <message>
      <source>{text} is read as no date</source>
      <translation>{text} odczytano jako brak daty</translation>
    </message>
    <message>
      <source>there is no such time of day</source>
      <translation>nie ma takiej godziny</translation>
    </message>
    <message>
      <source>there is no such day</source>
      <translation>nie ma takiego dnia</translation>
    </message>
    <message>
      <source>the other dates have day and month the other way round</source>
      <translation>pozostałe daty mają dzień i miesiąc w odwrotnej kolejności</translation>
    </message>
    <message>
      <source>numbers such as 46451 are read as a spreadsheet's dates</source>
      <translation>liczby w rodzaju 46451 odczytano jako daty arkusza kalkulacyjnego</translation>
    </message>
    <message>
      <source>the time zone is left out</source>
      <translation>strefę czasową pominięto</translation>
    </message>
    <message>
      <source>a release in a week is on its Monday, and a due date on its Sunday</source>
      <translation>najwcześniejszy start w danym tygodniu przypada na poniedziałek, a termin na niedzielę</translation>
    </message>
    <message>
      <source>the file does not settle which day {text} is</source>
      <translation>plik nie rozstrzyga, który to dzień: {text}</translation>
    </message>
    <message>
      <source>only the dates that could be read two ways are stored as dates, so the spreadsheet may have swapped their days and months</source>
      <translation>jako daty zapisano tylko te, które można odczytać dwojako, więc arkusz mógł zamienić w nich dzień z miesiącem</translation>
    </message>
    <message>
      <source>they are right as stored</source>
      <translation>są zapisane poprawnie</translation>
    </message>
    <message>
      <source>swap them back</source>
      <translation>zamień je z powrotem</translation>
    </message>
    <message>
      <source>the day first, so {date}</source>
      <translation>najpierw dzień, czyli {date}</translation>
    </message>
    <message>
      <source>the month first, so {date}</source>
      <translation>najpierw miesiąc, czyli {date}</translation>
    </message>
    <message>
      <source>the year first, so {date}</source>
      <translation>najpierw rok, czyli {date}</translation>
    </message>
    <message>
      <source>this time is merged over several rows; is it spent once, or in each row?</source>
      <translation>ten czas jest scalony w kilku wierszach; liczy się raz czy w każdym wierszu?</translation>
    </message>
    <message>
      <source>once, in the first row</source>
      <translation>raz, w pierwszym wierszu</translation>
    </message>
    <message>
      <source>in each row</source>
      <translation>w każdym wierszu</translation>
    </message>
    <message>
      <source>{text} is not a number</source>
      <translation>{text} nie jest liczbą</translation>
    </message>
    <message>
      <source>{text} is a date or a time of day, not a number</source>
      <translation>{text} to data lub godzina, a nie liczba</translation>
    </message>
    <message>
      <source>the cell is blank</source>
      <translation>komórka jest pusta</translation>
    </message>
    <message>
      <source>the number must be more than 0</source>
      <translation>liczba musi być większa od 0</translation>
    </message>
    <message>
      <source>the number is over the limit of {limit}</source>
      <translation>liczba przekracza limit {limit}</translation>
    </message>
    <message>
      <source>the number must not be negative</source>
      <translation>liczba nie może być ujemna</translation>
    </message>
    <message>
      <source>a number with 15 or more digits was rounded</source>
      <translation>zaokrąglono liczbę mającą co najmniej 15 cyfr</translation>
    </message>
    <message>
      <source>{text} could be {whole} or {fraction}, and the file does not settle it; choose the decimal mark</source>
      <translation>{text} może oznaczać {whole} lub {fraction}, a plik tego nie rozstrzyga; wybierz separator dziesiętny</translation>
    </message>
    <message>
      <source>the decimal mark is taken to be "{mark}", as in other numbers of the file</source>
      <translation>przyjęto separator dziesiętny „{mark}”, jak w innych liczbach w pliku</translation>
    </message>
    <message>
      <source>the file states no time unit, so the project's is assumed, which is hours in a new one</source>
      <translation>plik nie podaje jednostki czasu, więc przyjęto jednostkę projektu (w nowym projekcie są to godziny)</translation>
    </message>
    <message>
      <source>{text} in the cell's format is not understood</source>
      <translation>nie rozpoznano {text} w formacie komórki</translation>
    </message>
    <message>
      <source>{text} is not a known time unit</source>
      <translation>{text} nie jest znaną jednostką czasu</translation>
    </message>
    <message>
      <source>{text} differs from the header's unit, which is taken</source>
      <translation>{text} różni się od jednostki w nagłówku; przyjęto tę z nagłówka</translation>
    </message>
    <message>
      <source>{text} does not say what the time is for, as min/pc, pcs/h or fixed do</source>
      <translation>{text} nie mówi, czego dotyczy czas, tak jak min/szt., szt./h lub stały</translation>
    </message>
    <message>
      <source>the cycle has no unit; what is it in?</source>
      <translation>czas cyklu nie ma jednostki; w czym jest podany?</translation>
    </message>
    <message>
      <source>the times have no unit; what are they in?</source>
      <translation>czasy nie mają jednostki; w czym je podano?</translation>
    </message>
    <message>
      <source>the set-ups have no unit, and are very short for seconds; what are they in?</source>
      <translation>czasy przygotowania nie mają jednostki, a jak na sekundy są bardzo krótkie; w czym je podano?</translation>
    </message>
    <message>
      <source>the project's unit, which is hours in a new one</source>
      <translation>jednostka projektu, czyli w nowym projekcie godziny</translation>
    </message>
    <message>
      <source>{text} is a rate in no known time unit</source>
      <translation>{text} to wydajność w nieznanej jednostce czasu</translation>
    </message>
    <message>
      <source>{text} is not a known time unit; choose the unit</source>
      <translation>{text} nie jest znaną jednostką czasu; wybierz jednostkę</translation>
    </message>
    <message>
      <source>the header has no unit, and the others differ</source>
      <translation>nagłówek nie ma jednostki, a pozostałe mają różne</translation>
    </message>
    <message>
      <source>the column has no unit, so that of the other times is assumed</source>
      <translation>kolumna nie ma jednostki, więc przyjęto jednostkę pozostałych czasów</translation>
    </message>
    <message>
      <source>{text} in the header is not understood</source>
      <translation>nie rozpoznano zapisu {text} w nagłówku</translation>
    </message>
    <message>
      <source>the time unit is taken from {title}</source>
      <translation>jednostkę czasu wzięto z nagłówka {title}</translation>
    </message>
    <message>
      <source>only a run time can be a rate</source>
      <translation>tylko czas obróbki można podać jako wydajność</translation>
    </message>
    <message>
      <source>only a run time can be per piece, so this one is counted once</source>
      <translation>tylko czas obróbki może być na sztukę, więc ten liczy się raz</translation>
    </message>
    <message>
      <source>times are converted to {unit}</source>
      <translation>czasy są przeliczane na jednostkę {unit}</translation>
    </message>
    <message>
      <source>a working day has no fixed length; how long is a day here?</source>
      <translation>dzień roboczy nie ma stałej długości; ile trwa tutaj dzień?</translation>
    </message>
    <message>
      <source>{n} hours</source>
      <translation>{n} godz.</translation>
    </message>
    <message>
      <source>time cells are read as hours, minutes and seconds</source>
      <translation>komórki z czasem są odczytywane jako godziny, minuty i sekundy</translation>
    </message>
    <message>
      <source>{text} is a date, not a time</source>
      <translation>{text} to data, a nie czas</translation>
    </message>
    <message>
      <source>this time has no unit, though others have; choose one</source>
      <translation>ten czas nie ma jednostki, choć inne ją mają; wybierz jednostkę</translation>
    </message>
    <message>
      <source>{text} does not fit the header: the decimals must be 00 to 59</source>
      <translation>{text} nie pasuje do nagłówka: po separatorze musi być od 00 do 59</translation>
    </message>
    <message>
      <source>times such as {example} are read as hours and minutes</source>
      <translation>czasy takie jak {example} są czytane jako godziny i minuty</translation>
    </message>
    <message>
      <source>times such as {example} are read as minutes and seconds</source>
      <translation>czasy takie jak {example} są czytane jako minuty i sekundy</translation>
    </message>
    <message>
      <source>{text} is not a time such as 1.5, 1:30 or 90 min</source>
      <translation>{text} nie jest czasem, takim jak 1,5, 1:30 lub 90 min</translation>
    </message>
    <message>
      <source>yes is read as one unit, and no as none</source>
      <translation>„tak” oznacza jeden egzemplarz, a „nie” – żadnego</translation>
    </message>
    <message>
      <source>the cell must be a whole number</source>
      <translation>w komórce musi być liczba całkowita</translation>
    </message>
    <message>
      <source>the format shows {text}, but amounts are read as stored</source>
      <translation>format pokazuje {text}, ale kwoty odczytano tak, jak są zapisane</translation>
    </message>
    <message>
      <source>amounts are multiplied by {factor}, as the header says</source>
      <translation>kwoty są mnożone przez {factor}, zgodnie z nagłówkiem</translation>
    </message>
    <message>
      <source>{found} differs from {usual} elsewhere, and money is not converted</source>
      <translation>{found} różni się od {usual} w innych miejscach, a waluty nie są przeliczane</translation>
    </message>
    <message>
      <source>there are amounts in {names}, and money is not converted</source>
      <translation>kwoty są w walutach {names}, a waluty nie są przeliczane</translation>
    </message>
    <message>
      <source>read only the offers in {currency}</source>
      <translation>wczytaj tylko oferty w {currency}</translation>
    </message>
    <message>
      <source>every amount is really in {currency}</source>
      <translation>wszystkie kwoty są tak naprawdę w {currency}</translation>
    </message>
    <message>
      <source>the running cost has no time unit; write one in the header, as in [EUR/h]</source>
      <translation>koszt eksploatacji nie ma jednostki czasu; wpisz ją w nagłówku, np. [EUR/h]</translation>
    </message>
    <message>
      <source>a working day has no fixed length, so days cannot be converted</source>
      <translation>dzień roboczy nie ma stałej długości, więc dni nie można przeliczyć</translation>
    </message>
    <message>
      <source>running costs are converted to a cost per {unit}</source>
      <translation>koszty eksploatacji są przeliczane na jednostkę czasu: {unit}</translation>
    </message>
    <message>
      <source>this is not a cost curve</source>
      <translation>to nie jest krzywa kosztu</translation>
    </message>
    <message>
      <source>with no calendar, the machines' shifts and dates are left out</source>
      <translation>bez kalendarza zmiany i daty maszyn zostają pominięte</translation>
    </message>
    <message>
      <source>One shift: Mon–Fri 06:00–14:00</source>
      <translation>Jedna zmiana: pon.–pt. 06:00–14:00</translation>
    </message>
    <message>
      <source>Two shifts: Mon–Fri 06:00–22:00</source>
      <translation>Dwie zmiany: pon.–pt. 06:00–22:00</translation>
    </message>
    <message>
      <source>Three shifts: Mon–Fri, day and night</source>
      <translation>Trzy zmiany: pon.–pt., całą dobę</translation>
    </message>
    <message>
      <source>Leave the dates out</source>
      <translation>Pomiń daty</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>Pomiń</translation>
    </message>
    <message>
      <source>these are dates, and reading them needs the shop's working hours</source>
      <translation>to są daty, a do ich odczytania potrzebne są godziny pracy zakładu</translation>
    </message>
    <message>
      <source>reading this column needs the shop's own working hours</source>
      <translation>do odczytania tej kolumny potrzebne są godziny pracy zakładu</translation>
    </message>
    <message>
      <source>the dates are left out</source>
      <translation>daty pominięto</translation>
    </message>
    <message>
      <source>no start is given, so work is taken to start on {date}</source>
      <translation>nie podano początku, więc przyjęto, że praca zaczyna się {date}</translation>
    </message>
    <message>
      <source>these are taken for working time, in {unit}</source>
      <translation>uznano to za czas pracy w jednostce: {unit}</translation>
    </message>
    <message>
      <source>no step has a family of this table, so its changeovers are left out</source>
      <translation>żaden krok nie ma rodziny z tej tabeli, więc jej przezbrojenia pominięto</translation>
    </message>
    <message>
      <source>the steps have no families, so each part is taken for one</source>
      <translation>kroki nie mają rodzin, więc każdą część uznano za rodzinę</translation>
    </message>
    <message>
      <source>these families are not in the table, and take no changeover: {names}</source>
      <translation>tych rodzin nie ma w tabeli, więc nie wymagają przezbrojenia: {names}</translation>
    </message>
    <message>
      <source>row {row} has another time for this changeover</source>
      <translation>wiersz {row} podaje inny czas tego przezbrojenia</translation>
    </message>
    <message>
      <source>no job visits these stations, so their changeovers are left out: {names}</source>
      <translation>żadne zlecenie nie trafia na te stanowiska, więc ich przezbrojenia pominięto: {names}</translation>
    </message>
    <message>
      <source>these changeovers are taken to be at {name}</source>
      <translation>przyjęto, że te przezbrojenia dotyczą stanowiska {name}</translation>
    </message>
    <message>
      <source>At {name} only</source>
      <translation>Tylko na stanowisku {name}</translation>
    </message>
    <message>
      <source>At each of {names}</source>
      <translation>Na każdym ze stanowisk {names}</translation>
    </message>
    <message>
      <source>the changeovers name no station</source>
      <translation>przezbrojenia nie podają stanowiska</translation>
    </message>
    <message>
      <source>no ordered part is an assembly of this list, so the list is not used</source>
      <translation>żadna zamówiona część nie jest zespołem z tej listy, więc listy nie użyto</translation>
    </message>
    <message numerus="yes">
      <source>{n} parts have no routing, and are taken to be bought: {names}</source>
      <comment>{n} part has no routing, and is taken to be bought: {names}</comment>
      <translation>
        <numerusform>{n} część nie ma marszruty i uznano ją za kupowaną: {names}</numerusform>
        <numerusform>{n} części nie mają marszruty i uznano je za kupowane: {names}</numerusform>
        <numerusform>{n} części nie ma marszruty i uznano je za kupowane: {names}</numerusform>
      </translation>
    </message>
    <message>
      <source>the parts list runs in a circle: {parts}</source>
      <translation>te części zawierają się w sobie nawzajem: {parts}</translation>
    </message>
    <message>
      <source>{part} is listed more than once for {assembly}</source>
      <translation>{part} występuje więcej niż raz w zespole {assembly}</translation>
    </message>
    <message>
      <source>Add the quantities up</source>
      <translation>Zsumuj ilości</translation>
    </message>
    <message>
      <source>Take the first row</source>
      <translation>Weź pierwszy wiersz</translation>
    </message>
    <message>
      <source>Take the last row</source>
      <translation>Weź ostatni wiersz</translation>
    </message>
    <message>
      <source>{hours} h a day</source>
      <translation>{hours} h na dobę</translation>
    </message>
    <message>
      <source>a machine's hours are taken to begin with the shop's, on the shop's usual days, and a shift to last 8 hours</source>
      <translation>przyjęto, że maszyna zaczyna pracę razem z zakładem, w jego zwykłe dni robocze, a zmiana trwa 8 godzin</translation>
    </message>
    <message>
      <source>When work starts, so they arrive that much later</source>
      <translation>W dniu rozpoczęcia pracy, więc dotrą o tyle później</translation>
    </message>
    <message>
      <source>Early enough to be there when work starts</source>
      <translation>Na tyle wcześnie, że będą na miejscu od początku</translation>
    </message>
    <message>
      <source>machines take time to be delivered; when are they ordered?</source>
      <translation>dostawa maszyn trwa; kiedy zostaną zamówione?</translation>
    </message>
    <message>
      <source>a working day is taken to have {day}, and a week {week}</source>
      <translation>przyjęto, że dzień roboczy to {day}, a tydzień {week}</translation>
    </message>
    <message>
      <source>the job has no quantity</source>
      <translation>zlecenie nie ma ilości</translation>
    </message>
    <message>
      <source>no quantities are given, so each job is one piece</source>
      <translation>nie podano ilości, więc każde zlecenie to jedna sztuka</translation>
    </message>
    <message>
      <source>these are components in the parts list, and have quantities of their own: {names}</source>
      <translation>to składniki z listy części, a mają własne ilości: {names}</translation>
    </message>
    <message>
      <source>Make only what the assemblies need</source>
      <translation>Wykonaj tylko tyle, ile potrzebują zespoły</translation>
    </message>
    <message>
      <source>Make their own quantities as well</source>
      <translation>Wykonaj także ich własne ilości</translation>
    </message>
    <message>
      <source>these components have orders of their own: {names}</source>
      <translation>te składniki mają własne zamówienia: {names}</translation>
    </message>
    <message>
      <source>Those orders supply the assemblies</source>
      <translation>Te zamówienia zaopatrują zespoły</translation>
    </message>
    <message>
      <source>Make what the assemblies need as well</source>
      <translation>Wykonaj dodatkowo to, czego potrzebują zespoły</translation>
    </message>
    <message>
      <source>these components have several orders, so no assembly waits for them: {names}</source>
      <translation>te składniki mają po kilka zamówień, więc żaden zespół na nie nie czeka: {names}</translation>
    </message>
    <message>
      <source>with this order, the operations pass the limit of {limit}</source>
      <translation>z tym zamówieniem liczba operacji przekracza limit {limit}</translation>
    </message>
    <message numerus="yes">
      <source>{n} routings are in no order, and are left out: {names}</source>
      <comment>{n} routing is in no order, and is left out: {names}</comment>
      <translation>
        <numerusform>{n} marszruta nie występuje w żadnym zamówieniu i ją pominięto: {names}</numerusform>
        <numerusform>{n} marszruty nie występują w żadnym zamówieniu i je pominięto: {names}</numerusform>
        <numerusform>{n} marszrut nie występuje w żadnym zamówieniu i je pominięto: {names}</numerusform>
      </translation>
    </message>
    <message>
      <source>the times are for a lot of this size, and an order is for another</source>
      <translation>czasy dotyczą partii tej wielkości, a zamówienie opiewa na inną</translation>
    </message>
    <message>
      <source>Times grow with the quantity</source>
      <translation>Czasy rosną wraz z ilością</translation>
    </message>
    <message>
      <source>A lot takes as long, whatever its size</source>
      <translation>Partia trwa tyle samo bez względu na wielkość</translation>
    </message>
    <message>
      <source>{name} could be any of {names}</source>
      <translation>{name} może oznaczać każde z: {names}</translation>
    </message>
    <message>
      <source>{name} has several routings, and nothing says which to take</source>
      <translation>{name} ma kilka marszrut i nie wiadomo, którą wziąć</translation>
    </message>
    <message>
      <source>Make a job of each</source>
      <translation>Utwórz zlecenie z każdej</translation>
    </message>
    <message>
      <source>Take the first</source>
      <translation>Weź pierwszą</translation>
    </message>
    <message>
      <source>Take the last</source>
      <translation>Weź ostatnią</translation>
    </message>
    <message>
      <source>{name} has no routing</source>
      <translation>{name} nie ma marszruty</translation>
    </message>
    <message>
      <source>these keep the shifts, efficiency and other terms that the project gives them: {names}</source>
      <translation>te maszyny zachowują zmiany, wydajność i inne warunki z projektu: {names}</translation>
    </message>
    <message>
      <source>the project keeps these suppliers: {names}</source>
      <translation>projekt zachowuje tych kooperantów: {names}</translation>
    </message>
    <message>
      <source>the project takes the catalog's calendar</source>
      <translation>projekt przejmuje kalendarz katalogu</translation>
    </message>
    <message>
      <source>the project keeps its own hours for these patterns: {names}</source>
      <translation>projekt zachowuje własne godziny w tych systemach zmian: {names}</translation>
    </message>
    <message>
      <source>work done outside goes to suppliers that charge nothing, unless the catalog has their charges: {names}</source>
      <translation>prace zewnętrzne trafiają do kooperantów, którzy nic nie kosztują, chyba że katalog podaje ich stawki: {names}</translation>
    </message>
    <message>
      <source>the time step is set to {step}, to suit the times</source>
      <translation>krok czasu ustawiono na {step}, aby pasował do czasów</translation>
    </message>
    <message>
      <source>these serve each station that they list, at one speed: {names}</source>
      <translation>te maszyny obsługują każde z wymienionych stanowisk, z tą samą szybkością: {names}</translation>
    </message>
    <message>
      <source>these stations are in no catalog, so each gets one owned machine, with nothing to buy: {names}</source>
      <translation>tych stanowisk nie ma w katalogu, więc każde dostaje jedną własną maszynę, bez możliwości zakupu: {names}</translation>
    </message>
    <message>
      <source>names are changed to the catalog's: {names}</source>
      <translation>nazwy zmieniono na katalogowe: {names}</translation>
    </message>
    <message>
      <source>no job visits these stations of the catalog: {names}</source>
      <translation>żadne zlecenie nie przechodzi przez te stanowiska z katalogu: {names}</translation>
    </message>
    <message>
      <source>the changeovers of these stations are left out, as they have no machine and no work: {names}</source>
      <translation>pominięto przezbrojenia tych stanowisk, bo nie mają one ani maszyn, ani pracy: {names}</translation>
    </message>
    <message>
      <source>jobs: {jobs}, operations: {operations}, work: {work}</source>
      <translation>zlecenia: {jobs}, operacje: {operations}, praca: {work}</translation>
    </message>
    <message>
      <source>models: {models}, their prices: {total}</source>
      <translation>modele: {models}, suma ich cen: {total}</translation>
    </message>
    <message>
      <source>Jobs: {jobs}; operations: {operations}; stations: {stations}; total work: {work}.</source>
      <translation>Zlecenia: {jobs}; operacje: {operations}; stanowiska: {stations}; łączna praca: {work}.</translation>
    </message>
    <message>
      <source>Machine models: {models}; their stations: {served}; owned units: {owned}.</source>
      <translation>Modele maszyn: {models}; ich stanowiska: {served}; posiadane egzemplarze: {owned}.</translation>
    </message>
    <message>
      <source>the mapping does not fit: several sheets have the headers that it reads as {kind}: {names}</source>
      <translation>mapowanie nie pasuje: kilka arkuszy ma nagłówki, które czyta ono jako {kind}: {names}</translation>
    </message>
    <message>
      <source>the mapping does not fit: it reads {count} columns with no header as {kind}</source>
      <translation>mapowanie nie pasuje: jako {kind} czyta tabelę bez nagłówka o liczbie kolumn {count}</translation>
    </message>
    <message>
      <source>the mapping does not fit: the table that it reads as {kind} lacks {names}</source>
      <translation>mapowanie nie pasuje: w tabeli czytanej jako {kind} brakuje {names}</translation>
    </message>
    <message>
      <source>this is not a mapping that machsel has saved</source>
      <translation>to nie jest mapowanie zapisane przez machsel</translation>
    </message>
    <message>
      <source>there is no column {name}</source>
      <translation>nie ma kolumny {name}</translation>
    </message>
    <message>
      <source>this key is unknown</source>
      <translation>ten klucz jest nieznany</translation>
    </message>
    <message>
      <source>no time unit is stated, so {unit} is assumed</source>
      <translation>nie podano jednostki czasu, więc przyjęto: {unit}</translation>
    </message>
    <message>
      <source>changeovers run from the family on the left to the one above</source>
      <translation>przezbrojenia są z rodziny po lewej na rodzinę u góry</translation>
    </message>
    <message>
      <source>The way back takes as long</source>
      <translation>W drugą stronę trwa to tyle samo</translation>
    </message>
    <message>
      <source>The way back takes no time</source>
      <translation>W drugą stronę nie zajmuje to czasu</translation>
    </message>
    <message>
      <source>the matrix has each pair of families one way only</source>
      <translation>macierz podaje każdą parę rodzin tylko w jedną stronę</translation>
    </message>
    <message>
      <source>there are no rows of data below the header</source>
      <translation>pod nagłówkiem nie ma wierszy danych</translation>
    </message>
    <message>
      <source>there are far more operations than the limit of {limit}</source>
      <translation>liczba operacji znacznie przekracza limit {limit}</translation>
    </message>
    <message>
      <source>no column names the parts of {sheet}; choose it</source>
      <translation>żadna kolumna nie podaje części z: {sheet}; wskaż ją</translation>
    </message>
    <message>
      <source>several columns could name an order's routing</source>
      <translation>kilka kolumn może wskazywać marszrutę zamówienia</translation>
    </message>
    <message>
      <source>columns {columns} could each be "{role}"; choose one</source>
      <translation>każda z kolumn {columns} może oznaczać „{role}”; wybierz jedną</translation>
    </message>
    <message>
      <source>this could number the orders, or the steps of each part</source>
      <translation>to mogą być numery zleceń albo kolejność kroków każdej części</translation>
    </message>
    <message>
      <source>a station's times</source>
      <translation>czasy na stanowisku</translation>
    </message>
    <message>
      <source>the jobs' names</source>
      <translation>nazwy zleceń</translation>
    </message>
    <message>
      <source>these numbers could be the jobs' names, or times at a station</source>
      <translation>te liczby mogą być nazwami zleceń albo czasami na stanowisku</translation>
    </message>
    <message>
      <source>this could be "{role}"; choose it, or ignore it</source>
      <translation>to może być „{role}”; wybierz tę kolumnę lub ją pomiń</translation>
    </message>
    <message>
      <source>this column holds no times, so it is not taken for a station</source>
      <translation>w tej kolumnie nie ma czasów, więc nie jest ona stanowiskiem</translation>
    </message>
    <message>
      <source>this column is not read, though it could change the answer</source>
      <translation>ta kolumna nie jest odczytywana, choć mogłaby zmienić wynik</translation>
    </message>
    <message>
      <source>several columns are called {name}; give a position</source>
      <translation>kilka kolumn ma nazwę {name}; podaj pozycję</translation>
    </message>
    <message>
      <source>column {name} is chosen twice</source>
      <translation>kolumnę {name} wybrano dwukrotnie</translation>
    </message>
    <message>
      <source>no header row was found; say which columns hold {roles}</source>
      <translation>nie znaleziono wiersza nagłówka; wskaż kolumny dla pól: {roles}</translation>
    </message>
    <message>
      <source>no column was found for {roles}; name it</source>
      <translation>nie znaleziono kolumny dla: {roles}; wskaż ją</translation>
    </message>
    <message>
      <source>there is no sheet {name}; the sheets are {names}</source>
      <translation>nie ma arkusza {name}; dostępne arkusze: {names}</translation>
    </message>
    <message>
      <source>there is nothing to read</source>
      <translation>nie ma czego wczytać</translation>
    </message>
    <message>
      <source>none of the tables is routings or a catalog</source>
      <translation>żadna z tabel nie zawiera marszrut ani katalogu</translation>
    </message>
    <message>
      <source>this hidden sheet looks like {kind}; is it to be read?</source>
      <translation>ten ukryty arkusz to zapewne {kind}; czy go wczytać?</translation>
    </message>
    <message>
      <source>this sheet looks like orders, but names no part of the routings</source>
      <translation>ten arkusz wygląda na zlecenia, ale nie wymienia żadnej części z marszrut</translation>
    </message>
    <message>
      <source>this sheet may be {kind}; is it to be read?</source>
      <translation>ten arkusz to być może {kind}; czy go wczytać?</translation>
    </message>
    <message>
      <source>Read it as {kind}</source>
      <translation>Wczytaj jako: {kind}</translation>
    </message>
    <message>
      <source>Read only {name}</source>
      <translation>Wczytaj tylko {name}</translation>
    </message>
    <message>
      <source>Read them all</source>
      <translation>Wczytaj wszystkie</translation>
    </message>
    <message>
      <source>several sheets could be {kind}: {names}</source>
      <translation>do rodzaju „{kind}” pasuje kilka arkuszy: {names}</translation>
    </message>
    <message>
      <source>this sheet holds data, but is not read</source>
      <translation>ten arkusz zawiera dane, ale nie jest wczytywany</translation>
    </message>
    <message>
      <source>this sheet is not read</source>
      <translation>ten arkusz nie jest wczytywany</translation>
    </message>
    <message>
      <source>no grid of this shape was found</source>
      <translation>nie znaleziono tabeli o tym układzie</translation>
    </message>
    <message>
      <source>quantities and releases must be beside the grid of times</source>
      <translation>ilości i najwcześniejsze starty muszą być obok tabeli czasów</translation>
    </message>
    <message>
      <source>there are two grids, and nothing says which has the machines; put that one first and choose the shape</source>
      <translation>są dwie tabele i nie wiadomo, która zawiera maszyny; umieść ją jako pierwszą i wybierz układ</translation>
    </message>
    <message>
      <source>{text} is not understood, and is left out</source>
      <translation>nie rozpoznano wartości {text}, więc zostaje pominięta</translation>
    </message>
    <message>
      <source>an efficiency of 0 is taken to mean that none is known</source>
      <translation>przyjęto, że wydajność 0 oznacza brak danych</translation>
    </message>
    <message>
      <source>an efficiency such as 0.8 is read as 80%</source>
      <translation>wydajność taka jak 0,8 jest odczytywana jako 80%</translation>
    </message>
    <message>
      <source>percentages are taken to be of the machine's price</source>
      <translation>przyjęto, że procenty liczy się od ceny maszyny</translation>
    </message>
    <message>
      <source>a resale must not be more than the price</source>
      <translation>wartość odsprzedaży nie może przekraczać ceny</translation>
    </message>
    <message>
      <source>Each month</source>
      <translation>Miesięcznie</translation>
    </message>
    <message>
      <source>how often is this paid?</source>
      <translation>jak często płaci się tę kwotę?</translation>
    </message>
    <message>
      <source>Weeks</source>
      <translation>Tygodnie</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Dni</translation>
    </message>
    <message>
      <source>Working hours</source>
      <translation>Godziny robocze</translation>
    </message>
    <message>
      <source>the prices are in column {column}</source>
      <translation>ceny są w kolumnie {column}</translation>
    </message>
    <message>
      <source>there are no prices: these are the owned machines</source>
      <translation>nie ma cen: to są posiadane maszyny</translation>
    </message>
    <message>
      <source>the column of prices is hidden</source>
      <translation>kolumna cen jest ukryta</translation>
    </message>
    <message>
      <source>{name} could be a price</source>
      <translation>{name} może być ceną</translation>
    </message>
    <message>
      <source>more than one column could hold the prices</source>
      <translation>ceny mogą być w więcej niż jednej kolumnie</translation>
    </message>
    <message>
      <source>{name} (lease)</source>
      <translation>{name} (leasing)</translation>
    </message>
    <message>
      <source>there is no price and no lease</source>
      <translation>nie ma ani ceny, ani raty leasingu</translation>
    </message>
    <message>
      <source>a lease is paid for each year over which the investment is judged, which is one unless the project says otherwise</source>
      <translation>leasing płaci się za każdy rok okresu oceny inwestycji, czyli za jeden, chyba że projekt podaje inny okres</translation>
    </message>
    <message>
      <source>It can be bought, or leased instead</source>
      <translation>Można ją kupić albo wziąć w leasing</translation>
    </message>
    <message>
      <source>Both are paid</source>
      <translation>Płaci się jedno i drugie</translation>
    </message>
    <message>
      <source>a machine has both a price and a lease</source>
      <translation>maszyna ma zarówno cenę, jak i ratę leasingu</translation>
    </message>
    <message>
      <source>a speed must be a factor such as 1.5, not in {unit}</source>
      <translation>szybkość musi być współczynnikiem, np. 1,5, a nie wartością w {unit}</translation>
    </message>
    <message>
      <source>there are no prices, so these machines are owned, and none can be bought</source>
      <translation>nie ma cen, więc są to maszyny posiadane i żadnej nie można dokupić</translation>
    </message>
    <message>
      <source>no limit on units is given, so any number may be bought</source>
      <translation>nie podano limitu egzemplarzy, więc można kupić dowolną liczbę</translation>
    </message>
    <message>
      <source>there is no column "{role}", so it is {value} for every model</source>
      <translation>nie ma kolumny „{role}”, więc dla każdego modelu przyjęto {value}</translation>
    </message>
    <message>
      <source>a row with no station belongs to the station above it</source>
      <translation>wiersz bez stanowiska należy do stanowiska powyżej</translation>
    </message>
    <message>
      <source>a heading</source>
      <translation>śródtytuł</translation>
    </message>
    <message>
      <source>row {row} has a machine of this name already</source>
      <translation>maszyna o tej nazwie jest już w wierszu {row}</translation>
    </message>
    <message>
      <source>offers in other currencies than {ours} are left out</source>
      <translation>pominięto oferty w walutach innych niż {ours}</translation>
    </message>
    <message>
      <source>in another currency</source>
      <translation>w innej walucie</translation>
    </message>
    <message>
      <source>more are owned than are available, which includes the owned units</source>
      <translation>posiadanych egzemplarzy jest więcej niż dostępnych, a dostępne obejmują też posiadane</translation>
    </message>
    <message>
      <source>an owned machine with no price cannot be bought again</source>
      <translation>posiadanej maszyny bez ceny nie można dokupić</translation>
    </message>
    <message>
      <source>a machine with a price of 0 is taken to be one unit</source>
      <translation>maszynę o cenie 0 przyjęto jako jeden egzemplarz</translation>
    </message>
    <message>
      <source>a supplier cannot charge by the piece; give its charge for an hour's work</source>
      <translation>kooperant nie może rozliczać się za sztukę; podaj jego stawkę za godzinę pracy</translation>
    </message>
    <message>
      <source>a supplier's price is taken to be paid once, if it gets any work</source>
      <translation>przyjęto, że cenę kooperanta płaci się raz, jeśli dostanie jakąkolwiek pracę</translation>
    </message>
    <message>
      <source>a supplier with no charge is taken to work for nothing</source>
      <translation>przyjęto, że kooperant bez stawki pracuje za darmo</translation>
    </message>
    <message>
      <source>a blank is read as one machine</source>
      <translation>pustą komórkę odczytano jako jedną maszynę</translation>
    </message>
    <message>
      <source>a blank "{role}" is read as {value}</source>
      <translation>puste pole „{role}” jest odczytywane jako {value}</translation>
    </message>
    <message>
      <source>this could be a percentage or a factor; leave the % out of the header</source>
      <translation>może to być procent lub współczynnik; usuń % z nagłówka</translation>
    </message>
    <message>
      <source>so long a price list allows only {count} units of some models; give a limit for those of which more may be needed</source>
      <translation>przy tak długim cenniku limit egzemplarzy niektórych modeli to {count}; podaj własny limit tam, gdzie może być potrzeba więcej</translation>
    </message>
    <message>
      <source>{name} (owned)</source>
      <translation>{name} (posiadana)</translation>
    </message>
    <message>
      <source>the price list has owned machines at {names} too</source>
      <translation>cennik też podaje posiadane maszyny na stanowiskach {names}</translation>
    </message>
    <message>
      <source>they are among the machines counted here</source>
      <translation>są wśród maszyn policzonych tutaj</translation>
    </message>
    <message>
      <source>they come on top of the machines counted here</source>
      <translation>dochodzą do maszyn policzonych tutaj</translation>
    </message>
    <message>
      <source>a row with no order number belongs to the order above it</source>
      <translation>wiersz bez numeru zamówienia należy do zamówienia powyżej</translation>
    </message>
    <message>
      <source>an order for no pieces</source>
      <translation>zamówienie na zero sztuk</translation>
    </message>
    <message>
      <source>an order with no due date may end at any time</source>
      <translation>zamówienie bez terminu może być gotowe w dowolnej chwili</translation>
    </message>
    <message>
      <source>some orders are marked {state}</source>
      <translation>niektóre zamówienia są oznaczone jako {state}</translation>
    </message>
    <message>
      <source>Leave those orders out</source>
      <translation>Pomiń te zamówienia</translation>
    </message>
    <message>
      <source>Plan them with the others</source>
      <translation>Planuj je razem z pozostałymi</translation>
    </message>
    <message>
      <source>a closed order</source>
      <translation>zamknięte zamówienie</translation>
    </message>
    <message>
      <source>this order is the same as that in row {row}</source>
      <translation>to zamówienie jest takie samo jak w wierszu {row}</translation>
    </message>
    <message>
      <source>Each row is an order</source>
      <translation>Każdy wiersz to zamówienie</translation>
    </message>
    <message>
      <source>Count such an order once</source>
      <translation>Licz takie zamówienie raz</translation>
    </message>
    <message>
      <source>an order that is listed twice</source>
      <translation>zamówienie wpisane dwa razy</translation>
    </message>
    <message>
      <source>no quantities are given, so an assembly takes one of each component</source>
      <translation>nie podano ilości, więc na zespół przypada po jednym składniku</translation>
    </message>
    <message>
      <source>a row with no assembly belongs to the assembly above it</source>
      <translation>wiersz bez zespołu należy do zespołu powyżej</translation>
    </message>
    <message>
      <source>no component is named</source>
      <translation>nie podano składnika</translation>
    </message>
    <message>
      <source>{text} is not a level</source>
      <translation>{text} nie jest poziomem</translation>
    </message>
    <message>
      <source>a rate of 0 is read as no run time</source>
      <translation>wydajność 0 jest czytana jako brak czasu obróbki</translation>
    </message>
    <message>
      <source>no column gives the operations per piece, so a piece needs one</source>
      <translation>żadna kolumna nie podaje liczby operacji na sztukę, więc przyjęto jedną</translation>
    </message>
    <message>
      <source>times are divided by this base quantity</source>
      <translation>czasy są dzielone przez tę ilość bazową</translation>
    </message>
    <message>
      <source>times are for {n} pieces, and are divided by that</source>
      <translation>czasy dotyczą {n} szt. i są dzielone przez tę liczbę</translation>
    </message>
    <message>
      <source>a time is for a batch of this many pieces, and a part-filled batch takes as long</source>
      <translation>czas dotyczy wsadu o tej liczbie sztuk, a niepełny wsad trwa tyle samo</translation>
    </message>
    <message>
      <source>does the time for the lot include the set-up?</source>
      <translation>czy czas na partię obejmuje przygotowanie?</translation>
    </message>
    <message>
      <source>the set-up is included</source>
      <translation>przygotowanie jest wliczone</translation>
    </message>
    <message>
      <source>the set-up comes on top</source>
      <translation>przygotowanie trzeba doliczyć</translation>
    </message>
    <message>
      <source>the time is shorter than the set-up that it should include</source>
      <translation>czas jest krótszy niż przygotowanie, które ma obejmować</translation>
    </message>
    <message>
      <source>jobs visit these stations in this order: {names}</source>
      <translation>zlecenia przechodzą przez te stanowiska w kolejności: {names}</translation>
    </message>
    <message>
      <source>with no time, the job skips this station</source>
      <translation>przy braku czasu zlecenie pomija to stanowisko</translation>
    </message>
    <message>
      <source>with a time of 0, the job skips this station</source>
      <translation>przy czasie 0 zlecenie pomija to stanowisko</translation>
    </message>
    <message>
      <source>the two grids differ in their number of columns</source>
      <translation>te dwie tabele różnią się liczbą kolumn</translation>
    </message>
    <message>
      <source>this grid is read as each step's station</source>
      <translation>ta tabela jest odczytywana jako stanowiska kroków</translation>
    </message>
    <message>
      <source>this grid is read as each step's time</source>
      <translation>ta tabela jest odczytywana jako czasy kroków</translation>
    </message>
    <message>
      <source>the other grid lacks this job</source>
      <translation>w drugiej tabeli brakuje tego zlecenia</translation>
    </message>
    <message>
      <source>the cell is blank, though the step has a time</source>
      <translation>komórka jest pusta, choć krok ma czas</translation>
    </message>
    <message>
      <source>no column names the jobs, so they are numbered</source>
      <translation>żadna kolumna nie podaje nazw zleceń, więc są one numerowane</translation>
    </message>
    <message>
      <source>row {row} has the job {name} already</source>
      <translation>zlecenie {name} jest już w wierszu {row}</translation>
    </message>
    <message>
      <source>the rows of {name} differ in this column</source>
      <translation>wiersze {name} różnią się w tej kolumnie</translation>
    </message>
    <message>
      <source>the rows of one part have different due dates</source>
      <translation>wiersze jednej części mają różne terminy</translation>
    </message>
    <message>
      <source>a part that is ordered again is a job of its own</source>
      <translation>część zamówiona ponownie jest osobnym zleceniem</translation>
    </message>
    <message>
      <source>They are steps of one job</source>
      <translation>To kroki jednego zlecenia</translation>
    </message>
    <message>
      <source>They are separate jobs</source>
      <translation>To osobne zlecenia</translation>
    </message>
    <message>
      <source>a row with no job belongs to the job above it</source>
      <translation>wiersz bez zlecenia należy do zlecenia powyżej</translation>
    </message>
    <message>
      <source>rows of one job lie apart, and are joined in the file's order</source>
      <translation>wiersze jednego zlecenia są rozproszone i zostają połączone w kolejności z pliku</translation>
    </message>
    <message>
      <source>the cell differs from row {row} of the same job</source>
      <translation>komórka różni się od wiersza {row} tego samego zlecenia</translation>
    </message>
    <message>
      <source>the steps have dates of their own, and the job spans them all</source>
      <translation>kroki mają własne daty, a zlecenie obejmuje je wszystkie</translation>
    </message>
    <message>
      <source>a name with no operations</source>
      <translation>nazwa bez operacji</translation>
    </message>
    <message>
      <source>rows with a name but no operations, such as this one, are left out</source>
      <translation>wiersze z nazwą, ale bez operacji, takie jak ten, są pomijane</translation>
    </message>
    <message>
      <source>{text} is read as one number; if it holds a time for each machine, give each machine a row</source>
      <translation>{text} odczytano jako jedną liczbę; jeśli to czasy kolejnych maszyn, każdą maszynę trzeba wpisać w osobnym wierszu</translation>
    </message>
    <message>
      <source>is {text} one machine, or a list?</source>
      <translation>czy {text} to jedna maszyna, czy lista?</translation>
    </message>
    <message>
      <source>Each cell names one machine</source>
      <translation>Każda komórka to nazwa jednej maszyny</translation>
    </message>
    <message>
      <source>A cell lists the machines that can do the step</source>
      <translation>Komórka wymienia maszyny, które mogą wykonać ten krok</translation>
    </message>
    <message>
      <source>the number {text} is read as the machines {first} and {second}</source>
      <translation>liczbę {text} odczytano jako maszyny {first} i {second}</translation>
    </message>
    <message>
      <source>may the plan give a step to these machines too, in the same time?</source>
      <translation>czy plan może przydzielić krok także tym maszynom, z tym samym czasem?</translation>
    </message>
    <message>
      <source>Yes, to any of them</source>
      <translation>Tak, dowolnej z nich</translation>
    </message>
    <message>
      <source>No, the alternatives are left out</source>
      <translation>Nie, maszyny zastępcze są pomijane</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Kooperacja</translation>
    </message>
    <message>
      <source>{name} (outside)</source>
      <translation>{name} (kooperacja)</translation>
    </message>
    <message>
      <source>a totals row</source>
      <translation>wiersz sumy</translation>
    </message>
    <message>
      <source>there are no step numbers, so the rows' order is the steps'</source>
      <translation>nie ma numerów kroków, więc o ich kolejności decyduje kolejność wierszy</translation>
    </message>
    <message>
      <source>only the machines listed for an operation can do it</source>
      <translation>operację mogą wykonać tylko maszyny dla niej wymienione</translation>
    </message>
    <message>
      <source>row {row} has this step of the job already</source>
      <translation>ten krok zlecenia jest już w wierszu {row}</translation>
    </message>
    <message>
      <source>this row repeats row {row}, but for column {column}</source>
      <translation>ten wiersz powtarza wiersz {row}, z wyjątkiem kolumny {column}</translation>
    </message>
    <message>
      <source>this row repeats the step of row {row}</source>
      <translation>ten wiersz powtarza krok z wiersza {row}</translation>
    </message>
    <message>
      <source>The step is done once, as its first row says</source>
      <translation>Krok wykonuje się raz, według jego pierwszego wiersza</translation>
    </message>
    <message>
      <source>Each row is a step of its own</source>
      <translation>Każdy wiersz to osobny krok</translation>
    </message>
    <message>
      <source>a step given again</source>
      <translation>powtórzony krok</translation>
    </message>
    <message>
      <source>steps that share a number are done in the order of their rows</source>
      <translation>kroki o tym samym numerze są wykonywane w kolejności wierszy</translation>
    </message>
    <message>
      <source>a row with no step of its own adds a machine to the operation above</source>
      <translation>wiersz bez własnego kroku dodaje maszynę do operacji powyżej</translation>
    </message>
    <message>
      <source>the job's steps are put in the order of their numbers</source>
      <translation>kroki zlecenia zostają uporządkowane według numerów</translation>
    </message>
    <message>
      <source>there are no stations, so machines that share an operation form one</source>
      <translation>nie podano stanowisk, więc maszyny o wspólnej operacji tworzą jedno stanowisko</translation>
    </message>
    <message>
      <source>a machine's time for this step is 0, and another's is not</source>
      <translation>czas tego kroku wynosi 0 dla jednej maszyny, a dla innej nie</translation>
    </message>
    <message>
      <source>A machine with 0 cannot do the step</source>
      <translation>Maszyna z zerem nie może wykonać tego kroku</translation>
    </message>
    <message>
      <source>It does the step in no time</source>
      <translation>Wykonuje ten krok w zerowym czasie</translation>
    </message>
    <message>
      <source>row {row} has the same step number; is the work done at one of the two, or at both?</source>
      <translation>wiersz {row} ma ten sam numer kroku; czy pracę wykonuje się w jednym z tych miejsc, czy w obu?</translation>
    </message>
    <message>
      <source>At one: the rows are alternatives</source>
      <translation>W jednym: wiersze są zamienne</translation>
    </message>
    <message>
      <source>At both, in the order of the rows</source>
      <translation>W obu, w kolejności wierszy</translation>
    </message>
    <message>
      <source>a blank set-up is read as 0</source>
      <translation>pusty czas przygotowania odczytano jako 0</translation>
    </message>
    <message>
      <source>the cell differs from row {row} of the same step</source>
      <translation>komórka różni się od wiersza {row} tego samego kroku</translation>
    </message>
    <message>
      <source>an operation has one set-up, so a machine's longer one is spread over its time per piece</source>
      <translation>operacja ma jeden czas przygotowania, więc dłuższe przygotowanie maszyny rozłożono na jej czas na sztukę</translation>
    </message>
    <message>
      <source>a blank set-up is read as that of the operation's first row</source>
      <translation>pusty czas przygotowania wzięto z pierwszego wiersza operacji</translation>
    </message>
    <message>
      <source>{text} is taken to bar the machine from the operation</source>
      <translation>przyjęto, że {text} wyklucza maszynę z operacji</translation>
    </message>
    <message>
      <source>only a run time can be per piece or a rate</source>
      <translation>tylko czas obróbki można podać na sztukę lub jako wydajność</translation>
    </message>
    <message>
      <source>times are for the whole lot, and are divided by the quantity</source>
      <translation>czasy dotyczą całej partii i są dzielone przez ilość</translation>
    </message>
    <message>
      <source>the run time is a rate: pieces in a unit of time</source>
      <translation>czas obróbki podano jako wydajność: sztuki na jednostkę czasu</translation>
    </message>
    <message>
      <source>times are taken to be per piece, and are multiplied by the quantity</source>
      <translation>czasy są traktowane jako czasy na sztukę i mnożone przez ilość</translation>
    </message>
    <message>
      <source>is this a rate, such as pieces an hour, or a time per piece?</source>
      <translation>czy to wydajność, np. sztuki na godzinę, czy czas na sztukę?</translation>
    </message>
    <message>
      <source>the header does not say whether a time is for one piece or for the whole lot</source>
      <translation>nagłówek nie mówi, czy czas dotyczy jednej sztuki, czy całej partii</translation>
    </message>
    <message>
      <source>for a batch or a cycle</source>
      <translation>na wsad lub cykl</translation>
    </message>
    <message>
      <source>for one piece</source>
      <translation>na jedną sztukę</translation>
    </message>
    <message>
      <source>for the whole lot</source>
      <translation>na całą partię</translation>
    </message>
    <message>
      <source>a rate</source>
      <translation>wydajność</translation>
    </message>
    <message>
      <source>is a time for a batch of this size, or for one piece?</source>
      <translation>czy czas dotyczy wsadu tej wielkości, czy jednej sztuki?</translation>
    </message>
    <message>
      <source>for a batch</source>
      <translation>na wsad</translation>
    </message>
    <message>
      <source>which standard value is the set-up?</source>
      <translation>która wartość standardowa to czas przygotowania?</translation>
    </message>
    <message>
      <source>which standard value is the run time on the machine?</source>
      <translation>która wartość standardowa to czas pracy maszyny?</translation>
    </message>
    <message>
      <source>none of them</source>
      <translation>żadna z nich</translation>
    </message>
    <message>
      <source>the file counts in {theirs} and the project in {ours}, and a working day has no fixed length</source>
      <translation>jednostka w pliku to {theirs}, w projekcie {ours}, a dzień roboczy nie ma stałej długości</translation>
    </message>
    <message>
      <source>the file's unit, {theirs}, is converted to the project's, {ours}</source>
      <translation>jednostka pliku ({theirs}) jest przeliczana na jednostkę projektu ({ours})</translation>
    </message>
    <message>
      <source>these machines replace those of the same names: {names}</source>
      <translation>te maszyny zastępują maszyny o tych samych nazwach: {names}</translation>
    </message>
    <message>
      <source>these now have both a price and owned units: {names}</source>
      <translation>te modele mają teraz i cenę, i własne egzemplarze: {names}</translation>
    </message>
    <message>
      <source>the project keeps these owned machines: {names}</source>
      <translation>projekt zachowuje te posiadane maszyny: {names}</translation>
    </message>
    <message>
      <source>the file is in {theirs} and the project in {ours}; money is not converted</source>
      <translation>plik jest w {theirs}, a projekt w {ours}; waluty nie są przeliczane</translation>
    </message>
    <message>
      <source>jobs whose names were taken are now {names}</source>
      <translation>zlecenia, których nazwy były zajęte, nazywają się teraz: {names}</translation>
    </message>
    <message>
      <source>the project keeps its own calendar, which starts on {date}</source>
      <translation>projekt zachowuje własny kalendarz, który zaczyna się {date}</translation>
    </message>
    <message>
      <source>work starts on {date}, as in the project's calendar</source>
      <translation>praca zaczyna się {date}, zgodnie z kalendarzem projektu</translation>
    </message>
    <message>
      <source>some due dates are before the start of the project's calendar</source>
      <translation>niektóre terminy wypadają przed początkiem kalendarza projektu</translation>
    </message>
    <message>
      <source>the project's deadline applies as well as the due dates</source>
      <translation>termin projektu obowiązuje obok terminów zleceń</translation>
    </message>
    <message>
      <source>changeovers of the project are replaced by the file's</source>
      <translation>przezbrojenia z pliku zastępują przezbrojenia projektu</translation>
    </message>
    <message>
      <source>the catalog has no machine at {names}</source>
      <translation>katalog nie ma maszyn dla stanowisk: {names}</translation>
    </message>
    <message>
      <source>machsel has written this workbook, so the options for reading are not used</source>
      <translation>ten skoroszyt zapisał machsel, więc opcje wczytywania nie są używane</translation>
    </message>
    <message>
      <source>the file cannot be read: {cause}</source>
      <translation>nie da się wczytać pliku: {cause}</translation>
    </message>
    <message>
      <source>This is a project that machsel has written.</source>
      <translation>To jest projekt zapisany przez machsel.</translation>
    </message>
    <message>
      <source>Read {sheet} as {shape}: {columns}.</source>
      <translation>Wczytano {sheet} jako „{shape}”: {columns}.</translation>
    </message>
    <message>
      <source>Read as {shape}: {columns}.</source>
      <translation>Wczytano jako „{shape}”: {columns}.</translation>
    </message>
    <message>
      <source>there are too many errors to read on</source>
      <translation>błędów jest zbyt wiele, aby wczytywać dalej</translation>
    </message>
    <message>
      <source>{cause}: {row}</source>
      <translation>{cause}: {row}</translation>
    </message>
    <message>
      <source>{text} is a spreadsheet's error, not a name</source>
      <translation>{text} to błąd arkusza kalkulacyjnego, a nie nazwa</translation>
    </message>
    <message numerus="yes">
      <source>{at} and {n} more places</source>
      <comment>{at} and {n} more place</comment>
      <translation>
        <numerusform>{at} i jeszcze {n} miejsce</numerusform>
        <numerusform>{at} i jeszcze {n} miejsca</numerusform>
        <numerusform>{at} i jeszcze {n} miejsc</numerusform>
      </translation>
    </message>
    <message>
      <source>{label} (assumed)</source>
      <translation>{label} (przyjęto)</translation>
    </message>
    <message>
      <source>the sheet has no row {row}</source>
      <translation>arkusz nie ma wiersza {row}</translation>
    </message>
    <message numerus="yes">
      <source>{n} rows of data are hidden or filtered out</source>
      <comment>{n} row of data is hidden or filtered out</comment>
      <translation>
        <numerusform>{n} wiersz danych jest ukryty lub odfiltrowany</numerusform>
        <numerusform>{n} wiersze danych są ukryte lub odfiltrowane</numerusform>
        <numerusform>{n} wierszy danych jest ukrytych lub odfiltrowanych</numerusform>
      </translation>
    </message>
    <message>
      <source>read the hidden rows too</source>
      <translation>wczytaj także ukryte wiersze</translation>
    </message>
    <message>
      <source>read only the rows that are shown</source>
      <translation>wczytaj tylko widoczne wiersze</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>ukryty</translation>
    </message>
    <message>
      <source>this column is hidden, and is read all the same</source>
      <translation>ta kolumna jest ukryta, a mimo to została wczytana</translation>
    </message>
    <message>
      <source>the cell is blank, and the name above it is in a hidden row</source>
      <translation>komórka jest pusta, a nazwa nad nią stoi w ukrytym wierszu</translation>
    </message>
    <message>
      <source>{name} is taken to be {usual}</source>
      <translation>{name} uznano za {usual}</translation>
    </message>
    <message>
      <source>above the header</source>
      <translation>nad nagłówkiem</translation>
    </message>
    <message>
      <source>the header again</source>
      <translation>powtórzony nagłówek</translation>
    </message>
    <message>
      <source>nothing in the columns that are read</source>
      <translation>brak danych we wczytywanych kolumnach</translation>
    </message>
    <message>
      <source>a remark</source>
      <translation>uwaga</translation>
    </message>
    <message>
      <source>this column is ignored</source>
      <translation>ta kolumna jest pomijana</translation>
    </message>
    <message>
      <source>the row has more cells than the header, as if a separator had split one; fix it, or ignore this column</source>
      <translation>wiersz ma więcej komórek niż nagłówek, jakby separator podzielił jedną z nich; popraw go lub pomiń tę kolumnę</translation>
    </message>
    <message>
      <source>the row has more commas than the header, as if one had split a number; put such a number in quotes, or take the spare comma out</source>
      <translation>wiersz ma więcej przecinków niż nagłówek, jakby jeden z nich podzielił liczbę; ujmij taką liczbę w cudzysłów lub usuń zbędny przecinek</translation>
    </message>
    <message>
      <source>this and the next cell look like one number that its comma has split; if so, put the number in quotes</source>
      <translation>ta i następna komórka wyglądają jak jedna liczba podzielona przecinkiem; jeśli tak jest, ujmij liczbę w cudzysłów</translation>
    </message>
    <message>
      <source>this question does not come up, so its answer is not used</source>
      <translation>to pytanie nie pada, więc odpowiedź nie jest użyta</translation>
    </message>
    <message>
      <source>it is not used without --calendar</source>
      <translation>bez --calendar ta opcja nie jest użyta</translation>
    </message>
    <message>
      <source>the catalog has no machines</source>
      <translation>w katalogu nie ma maszyn</translation>
    </message>
    <message>
      <source>only its machines are taken, not its changeovers</source>
      <translation>brane są z niego tylko maszyny, bez przezbrojeń</translation>
    </message>
    <message>
      <source>this is not a spreadsheet, so it has no sheets, columns or unit to choose</source>
      <translation>to nie jest arkusz kalkulacyjny, więc nie ma arkuszy, kolumn ani jednostki do wyboru</translation>
    </message>
    <message>
      <source>this is not a spreadsheet, so it takes no further tables and no mapping</source>
      <translation>to nie jest arkusz kalkulacyjny, więc nie przyjmuje dalszych tabel ani mapowania</translation>
    </message>
    <message>
      <source>this type of file is not known; use one of {endings}</source>
      <translation>nieznany typ pliku; użyj jednego z tych: {endings}</translation>
    </message>
    <message>
      <source>skipped, {cause}</source>
      <translation>pominięto: {cause}</translation>
    </message>
    <message>
      <source>differs from the project's, so the catalog's running costs and times would be misread</source>
      <translation>jest inna niż w projekcie, więc koszty eksploatacji i czasy z katalogu zostałyby źle odczytane</translation>
    </message>
    <message>
      <source>the catalog has another currency; its prices are not converted</source>
      <translation>katalog ma inną walutę; jego ceny nie są przeliczane</translation>
    </message>
    <message>
      <source>catalog {file}</source>
      <translation>katalog {file}</translation>
    </message>
    <message numerus="yes">
      <source>in {n} more places</source>
      <comment>in {n} more place</comment>
      <translation>
        <numerusform>w jeszcze {n} miejscu</numerusform>
        <numerusform>w jeszcze {n} miejscach</numerusform>
        <numerusform>w jeszcze {n} miejscach</numerusform>
      </translation>
    </message>
    <message>
      <source>must be true or false</source>
      <translation>musi mieć wartość true lub false</translation>
    </message>
    <message>
      <source>must be a pair, [job, step]</source>
      <translation>musi być parą [zlecenie, krok]</translation>
    </message>
    <message>
      <source>the search found no plan, but that may no longer hold</source>
      <translation>wyszukiwanie nie znalazło planu, ale ten wynik może już nie obowiązywać</translation>
    </message>
    <message>
      <source>this result is damaged, and was left out</source>
      <translation>ten wynik jest uszkodzony i został pominięty</translation>
    </message>
    <message>
      <source>a project's workbook takes no further tables and no mapping</source>
      <translation>skoroszyt projektu nie przyjmuje dalszych tabel ani mapowania</translation>
    </message>
    <message>
      <source>none of its sheets was read as {kind}</source>
      <translation>żadnego z jego arkuszy nie odczytano jako {kind}</translation>
    </message>
    <message>
      <source>this is not a name for a mapping; end it in {ending}</source>
      <translation>to nie jest nazwa dla mapowania; zakończ ją na {ending}</translation>
    </message>
    <message>
      <source>no spreadsheet is read, so there is no mapping to save</source>
      <translation>nie jest czytany żaden arkusz, więc nie ma mapowania do zapisania</translation>
    </message>
    <message>
      <source>write a date as 2027-03-19 or 2027-03-19 14:00, with no time zone</source>
      <translation>zapisz datę jako 2027-03-19 lub 2027-03-19 14:00, bez strefy czasowej</translation>
    </message>
    <message>
      <source>the year must be from {first} to {last}</source>
      <translation>rok musi być z zakresu od {first} do {last}</translation>
    </message>
    <message>
      <source>a day off is a whole day, with no time of day</source>
      <translation>dzień wolny to cały dzień, bez podawania godziny</translation>
    </message>
    <message>
      <source>the last day comes before the first</source>
      <translation>ostatni dzień wypada przed pierwszym</translation>
    </message>
    <message>
      <source>there is no schedule to check: the status is {status}</source>
      <translation>brak harmonogramu do sprawdzenia: status to {status}</translation>
    </message>
    <message>
      <source>plan</source>
      <translation>plan</translation>
    </message>
    <message>
      <source>job {name}, step {step}</source>
      <translation>zlecenie {name}, krok {step}</translation>
    </message>
    <message>
      <source>the catalog has no machine {name}</source>
      <translation>w katalogu nie ma maszyny {name}</translation>
    </message>
    <message>
      <source>{name} has no shift option {pattern}</source>
      <translation>{name} nie ma wariantu zmian {pattern}</translation>
    </message>
    <message>
      <source>unit {unit} of {name} is given shifts twice</source>
      <translation>egzemplarz {unit} maszyny {name} ma dwa razy przypisane zmiany</translation>
    </message>
    <message>
      <source>shift options</source>
      <translation>warianty zmian</translation>
    </message>
    <message>
      <source>is in the schedule more than once</source>
      <translation>występuje w harmonogramie więcej niż raz</translation>
    </message>
    <message>
      <source>is missing from the schedule</source>
      <translation>nie występuje w harmonogramie</translation>
    </message>
    <message>
      <source>there is no unit {unit} of {name}; the number available is {available}</source>
      <translation>nie ma egzemplarza {unit} maszyny {name}; liczba dostępnych: {available}</translation>
    </message>
    <message>
      <source>starts at {start}, before {name} is delivered at {delivery}</source>
      <translation>zaczyna się o {start}, przed dostawą maszyny {name} o {delivery}</translation>
    </message>
    <message>
      <source>cannot be done on {name}</source>
      <translation>nie można wykonać na maszynie {name}</translation>
    </message>
    <message>
      <source>takes {needed} on {name}, but the plan gives it {given}</source>
      <translation>na maszynie {name} trwa {needed}, ale plan przewiduje {given}</translation>
    </message>
    <message>
      <source>the project has no such operation</source>
      <translation>w projekcie nie ma takiej operacji</translation>
    </message>
    <message>
      <source>starts at {start}, before the job's release at {release}</source>
      <translation>zaczyna się ({start}) przed najwcześniejszym startem zlecenia ({release})</translation>
    </message>
    <message>
      <source>starts at {start}, before job {name} is complete at {end}</source>
      <translation>zaczyna się w chwili {start}, zanim zlecenie {name} zostanie ukończone w chwili {end}</translation>
    </message>
    <message>
      <source>starts at {start}, before step {step} ends at {end}</source>
      <translation>zaczyna się ({start}) przed końcem kroku {step} ({end})</translation>
    </message>
    <message>
      <source>starts at {start}, before the wait after step {step} ends at {end}</source>
      <translation>zaczyna się w chwili {start}, zanim oczekiwanie po kroku {step} skończy się w chwili {end}</translation>
    </message>
    <message>
      <source>overlaps {other} on {name}, unit {unit}, at {start}</source>
      <translation>nakłada się na inną operację ({other}) na maszynie {name}, egzemplarz {unit}, w chwili {start}</translation>
    </message>
    <message>
      <source>needs a changeover of {needed} on {name}, unit {unit}, but gets {given}</source>
      <translation>wymaga przezbrojenia {needed} na maszynie {name}, egzemplarz {unit}, a ma na nie {given}</translation>
    </message>
    <message>
      <source>makespan</source>
      <translation>czas realizacji</translation>
    </message>
    <message>
      <source>the work ends at {end}, after the deadline of {deadline}</source>
      <translation>praca kończy się ({end}) po terminie ({deadline})</translation>
    </message>
    <message>
      <source>is complete at {end}, after its due date of {due}</source>
      <translation>kończy się w chwili {end}, po swoim terminie {due}</translation>
    </message>
    <message>
      <source>job {name}</source>
      <translation>zlecenie {name}</translation>
    </message>
    <message>
      <source>cost of machines</source>
      <translation>koszt maszyn</translation>
    </message>
    <message>
      <source>cost of shifts</source>
      <translation>koszt zmian</translation>
    </message>
    <message>
      <source>total cost</source>
      <translation>koszt całkowity</translation>
    </message>
    <message>
      <source>the plan says {said}, but its schedule gives {exact}</source>
      <translation>plan podaje {said}, ale z jego harmonogramu wynika {exact}</translation>
    </message>
    <message>
      <source>{bound} is above the plan's own {value}</source>
      <translation>{bound} przekracza wynik samego planu: {value}</translation>
    </message>
    <message>
      <source>lower bound</source>
      <translation>dolne ograniczenie</translation>
    </message>
    <message>
      <source>an optimal plan needs a lower bound of {value}</source>
      <translation>plan optymalny wymaga dolnego ograniczenia równego {value}</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nazwa</translation>
    </message>
    <message>
      <source>What one more unit costs, paid once.</source>
      <translation>Ile kosztuje kolejny egzemplarz; płatne jednorazowo.</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Szybkość</translation>
    </message>
    <message>
      <source>A machine of speed 2 does an operation in half its time.</source>
      <translation>Maszyna o szybkości 2 wykonuje operację w połowie jej czasu.</translation>
    </message>
    <message>
      <source>Available</source>
      <translation>Dostępne</translation>
    </message>
    <message>
      <source>The most units that a plan may use, owned ones included.</source>
      <translation>Największa liczba egzemplarzy w planie, wliczając posiadane.</translation>
    </message>
    <message>
      <source>Owned</source>
      <translation>Własne</translation>
    </message>
    <message>
      <source>Units that are in the shop already and have no price.</source>
      <translation>Egzemplarze, które już są w zakładzie i nie trzeba za nie płacić.</translation>
    </message>
    <message>
      <source>What a unit costs while it works.</source>
      <translation>Koszt egzemplarza podczas pracy.</translation>
    </message>
    <message>
      <source>Offered</source>
      <translation>W ofercie</translation>
    </message>
    <message>
      <source>A machine that is switched off is left out of the next plan, even if you own it.</source>
      <translation>Wyłączona maszyna nie trafi do następnego planu, nawet jeśli jest własna.</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Koszt roczny</translation>
    </message>
    <message>
      <source>The lease or upkeep of a unit that is not owned, paid each year.</source>
      <translation>Leasing lub utrzymanie egzemplarza, którego zakład jeszcze nie ma; płatne co roku.</translation>
    </message>
    <message>
      <source>What a bought unit fetches at the end of the last year.</source>
      <translation>Za ile można sprzedać kupiony egzemplarz na koniec ostatniego roku.</translation>
    </message>
    <message>
      <source>Delivery</source>
      <translation>Dostawa</translation>
    </message>
    <message>
      <source>When a unit that is bought can start work.</source>
      <translation>Kiedy kupiony egzemplarz może zacząć pracę.</translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation>Wydajność</translation>
    </message>
    <message>
      <source>At 80%, an hour's work takes 75 minutes. Leave it empty to use the project's.</source>
      <translation>Przy 80% godzina pracy trwa 75 minut. Puste pole oznacza wydajność projektu.</translation>
    </message>
    <message>
      <source>Also serves</source>
      <translation>Obsługuje też</translation>
    </message>
    <message>
      <source>Further stations that it serves, each with its speed there.</source>
      <translation>Inne stanowiska, które obsługuje, każde ze swoją szybkością.</translation>
    </message>
    <message>
      <source>Shift pattern</source>
      <translation>System zmian</translation>
    </message>
    <message>
      <source>The shift pattern that it works. Leave it empty for the shop's shifts.</source>
      <translation>System zmian, w którym pracuje maszyna. Puste pole oznacza zmiany zakładu.</translation>
    </message>
    <message>
      <source>Shift options</source>
      <translation>Warianty zmian</translation>
    </message>
    <message>
      <source>Patterns that a unit may work instead, each with its cost for the order book.</source>
      <translation>Systemy zmian, w których egzemplarz może pracować zamiast swojego, każdy z kosztem na portfel zleceń.</translation>
    </message>
    <message>
      <source>It takes any amount of work at once, and charges for each operation.</source>
      <translation>Przyjmuje naraz dowolną ilość pracy i liczy za każdą operację.</translation>
    </message>
    <message>
      <source>What a supplier adds to each operation's time, at no charge.</source>
      <translation>Ile kooperant dodaje do czasu każdej operacji, bez opłaty.</translation>
    </message>
    <message>
      <source>The operation's name, which may be left empty.</source>
      <translation>Nazwa operacji. Może pozostać pusta.</translation>
    </message>
    <message>
      <source>Where it is done. Any machine of that station may get the work.</source>
      <translation>Miejsce wykonania. Pracę może dostać każda maszyna tego stanowiska.</translation>
    </message>
    <message>
      <source>Set-up</source>
      <translation>Przygotowanie</translation>
    </message>
    <message>
      <source>The set-up is done once for the whole lot.</source>
      <translation>Czas przygotowawczo-zakończeniowy (Tpz), liczony raz na całą partię.</translation>
    </message>
    <message>
      <source>Per piece</source>
      <translation>Na sztukę</translation>
    </message>
    <message>
      <source>Time per piece on a machine of speed 1.</source>
      <translation>Czas na sztukę na maszynie o szybkości 1.</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Oczekiwanie</translation>
    </message>
    <message>
      <source>The least time before the next step, as for cooling or transport.</source>
      <translation>Najkrótszy czas do następnego kroku, np. na studzenie lub transport.</translation>
    </message>
    <message>
      <source>A colour, material or mould. Changeovers go by it.</source>
      <translation>Kolor, materiał lub forma. Od niej zależą przezbrojenia.</translation>
    </message>
    <message>
      <source>The shop's own number for the step, such as 0020.</source>
      <translation>Zakładowy numer operacji, np. 0020.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Ilość</translation>
    </message>
    <message>
      <source>Pieces in the lot.</source>
      <translation>Liczba sztuk w partii.</translation>
    </message>
    <message>
      <source>Release</source>
      <translation>Start od</translation>
    </message>
    <message>
      <source>The job's earliest start.</source>
      <translation>Najwcześniejszy start zlecenia.</translation>
    </message>
    <message>
      <source>When the job must be complete.</source>
      <translation>Kiedy zlecenie musi być ukończone.</translation>
    </message>
    <message>
      <source>What it costs to be late. Without a fee, the due date must be kept.</source>
      <translation>Ile kosztuje spóźnienie. Bez kary terminu trzeba dotrzymać.</translation>
    </message>
    <message>
      <source>Needs</source>
      <translation>Wymaga</translation>
    </message>
    <message>
      <source>The jobs that must be complete before this one starts.</source>
      <translation>Zlecenia, które trzeba ukończyć, zanim to się zacznie.</translation>
    </message>
    <message>
      <source>Changeover time</source>
      <translation>Czas przezbrojenia</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Lata</translation>
    </message>
    <message>
      <source>The years over which the choice is judged.</source>
      <translation>Liczba lat, w których ocenia się wybór.</translation>
    </message>
    <message>
      <source>Interest</source>
      <translation>Stopa procentowa</translation>
    </message>
    <message>
      <source>Percent a year.</source>
      <translation>Procent rocznie.</translation>
    </message>
    <message>
      <source>Order books a year</source>
      <translation>Portfele zleceń w roku</translation>
    </message>
    <message>
      <source>How many such order books make a year.</source>
      <translation>Ile takich portfeli zleceń składa się na rok.</translation>
    </message>
    <message>
      <source>Time step</source>
      <translation>Krok czasu</translation>
    </message>
    <message>
      <source>Every duration is rounded up to the time step.</source>
      <translation>Każdy czas trwania jest zaokrąglany w górę do kroku czasu.</translation>
    </message>
    <message>
      <source>At 80%, an hour's work takes 75 minutes.</source>
      <translation>Przy 80% godzina pracy trwa 75 minut.</translation>
    </message>
    <message>
      <source>must be a number or a date such as 2027-03-19, not {value}</source>
      <translation>musi być liczbą lub datą, np. 2027-03-19, a jest to {value}</translation>
    </message>
    <message>
      <source>is a date, but the project has no calendar; add one, or give working time</source>
      <translation>jest datą, ale projekt nie ma kalendarza; dodaj go lub podaj czas roboczy</translation>
    </message>
    <message>
      <source>{date} is not after the calendar's start, {start}</source>
      <translation>{date} nie wypada po początku kalendarza ({start})</translation>
    </message>
    <message>
      <source>cannot be {text}: {why}</source>
      <translation>nie może mieć wartości {text}: {why}</translation>
    </message>
    <message>
      <source>a calendar needs the time unit h, min or s, as a working day has no fixed length</source>
      <translation>kalendarz wymaga jednostki czasu h, min lub s, bo dzień roboczy nie ma stałej długości</translation>
    </message>
    <message>
      <source>there are {count} shift patterns</source>
      <translation>liczba systemów zmian to {count}</translation>
    </message>
    <message>
      <source>each shift pattern needs a name</source>
      <translation>każdy system zmian musi mieć nazwę</translation>
    </message>
    <message>
      <source>no shift holds a whole time step; use a smaller time step</source>
      <translation>żadna zmiana nie mieści całego kroku czasu; użyj mniejszego kroku</translation>
    </message>
    <message>
      <source>there must be at least one shift</source>
      <translation>potrzebna jest co najmniej jedna zmiana</translation>
    </message>
    <message>
      <source>there are {count} shifts</source>
      <translation>liczba zmian: {count}</translation>
    </message>
    <message>
      <source>must be one of {choices}, not {value}</source>
      <translation>musi być jedną z wartości {choices}, a jest to {value}</translation>
    </message>
    <message>
      <source>the shift needs at least one day</source>
      <translation>zmiana musi mieć co najmniej jeden dzień</translation>
    </message>
    <message>
      <source>a shift that begins at midnight begins at 00:00</source>
      <translation>zmiana zaczynająca się o północy ma początek 00:00</translation>
    </message>
    <message>
      <source>write a time of day from 00:00 to 24:00</source>
      <translation>podaj godzinę od 00:00 do 24:00</translation>
    </message>
    <message>
      <source>must be text in quotes, not {value}</source>
      <translation>musi być tekstem w cudzysłowie, a jest to {value}</translation>
    </message>
    <message>
      <source>there are {count} days off or more</source>
      <translation>liczba dni wolnych: co najmniej {count}</translation>
    </message>
    <message>
      <source>the calendar has no shift pattern {name}</source>
      <translation>w kalendarzu nie ma systemu zmian {name}</translation>
    </message>
    <message>
      <source>is {resale}, which is more than the price of {price}</source>
      <translation>wynosi {resale}, czyli więcej niż cena {price}</translation>
    </message>
    <message>
      <source>this is the machine's own station, where its speed counts instead</source>
      <translation>to własne stanowisko maszyny, na którym liczy się jej szybkość</translation>
    </message>
    <message>
      <source>is {count}, but a supplier is one unit that takes any amount of work at once</source>
      <translation>wynosi {count}, a kooperant liczy się jako jeden i przyjmuje naraz dowolną ilość pracy</translation>
    </message>
    <message>
      <source>only a supplier has a lead time; for a machine that comes later, give its delivery</source>
      <translation>czas realizacji ma tylko kooperant; dla maszyny, która przyjedzie później, podaj dostawę</translation>
    </message>
    <message>
      <source>only suppliers serve station {name}, and outside work has no changeovers</source>
      <translation>stanowisko {name} obsługują tylko kooperanci, a w kooperacji nie ma przezbrojeń</translation>
    </message>
    <message>
      <source>{name} and {other} count as two stations, though they look like one</source>
      <translation>{name} i {other} liczą się jako dwa stanowiska, choć wyglądają na jedno</translation>
    </message>
    <message>
      <source>is {owned}, but the number available is only {available} and includes the owned units</source>
      <translation>wynosi {owned}, a dostępnych jest tylko {available}, wliczając własne</translation>
    </message>
    <message>
      <source>there are {count} rates</source>
      <translation>liczba stawek: {count}</translation>
    </message>
    <message>
      <source>must be a pair of numbers, [from, rate]</source>
      <translation>musi być parą liczb [od, stawka]</translation>
    </message>
    <message>
      <source>rates must start in rising order, but {start} follows {previous}</source>
      <translation>początki stawek muszą rosnąć, ale {start} następuje po {previous}</translation>
    </message>
    <message>
      <source>{what}; the limit is {limit}</source>
      <translation>{what}; limit to {limit}</translation>
    </message>
    <message>
      <source>{cause}; did you mean {word}?</source>
      <translation>{cause}; czy chodziło o {word}?</translation>
    </message>
    <message>
      <source>must be an object in braces, not {value}</source>
      <translation>musi być obiektem w nawiasach klamrowych, a jest to {value}</translation>
    </message>
    <message>
      <source>this key is unknown and is ignored, as it was written in format version {version}</source>
      <translation>ten klucz jest nieznany i zostaje pominięty, bo zapisano go w wersji formatu {version}</translation>
    </message>
    <message>
      <source>this key is unknown and is ignored</source>
      <translation>ten klucz jest nieznany i zostaje pominięty</translation>
    </message>
    <message>
      <source>must be a list in square brackets, not {value}</source>
      <translation>musi być listą w nawiasach kwadratowych, a jest to {value}</translation>
    </message>
    <message>
      <source>holds half of a Unicode character; type it again</source>
      <translation>zawiera połowę znaku Unicode; wpisz ponownie</translation>
    </message>
    <message>
      <source>must not be empty</source>
      <translation>wymaga uzupełnienia</translation>
    </message>
    <message>
      <source>must be true or false, not {value}</source>
      <translation>musi mieć wartość true lub false, a jest to {value}</translation>
    </message>
    <message>
      <source>must be more than 0</source>
      <translation>musi być liczbą większą od 0</translation>
    </message>
    <message>
      <source>must be a whole number, not {value}</source>
      <translation>musi być liczbą całkowitą, a jest to {value}</translation>
    </message>
    <message>
      <source>must be a number, not {value}</source>
      <translation>musi być liczbą, a jest to {value}</translation>
    </message>
    <message>
      <source>must not be negative, but is {value}</source>
      <translation>nie może być liczbą ujemną, a wynosi {value}</translation>
    </message>
    <message>
      <source>{value} is too large; the limit is {limit}</source>
      <translation>{value} to za dużo; limit to {limit}</translation>
    </message>
    <message>
      <source>{value} has more than {limit} decimal places</source>
      <translation>{value} ma za dużo miejsc po przecinku; limit to {limit}</translation>
    </message>
    <message>
      <source>the file has format version {found}, but this machsel reads only up to {known}; install a newer machsel</source>
      <translation>plik ma format w wersji {found}, a ten machsel czyta najwyżej wersję {known}; zainstaluj nowszy machsel</translation>
    </message>
    <message>
      <source>must be 1 or more</source>
      <translation>musi wynosić co najmniej 1</translation>
    </message>
    <message>
      <source>the job has no operations</source>
      <translation>zlecenie nie ma operacji</translation>
    </message>
    <message>
      <source>the catalog has no machine at station {name}</source>
      <translation>w katalogu nie ma maszyny na stanowisku {name}</translation>
    </message>
    <message>
      <source>this machine is at station {home}, but the operation is at {station}</source>
      <translation>ta maszyna jest na stanowisku {home}, a operacja na stanowisku {station}</translation>
    </message>
    <message>
      <source>no machine can do it, as {name} is switched off</source>
      <translation>żadna maszyna nie wykona tej operacji, bo {name} jest wyłączona</translation>
    </message>
    <message>
      <source>no machine can do it, as none at station {name} has a unit available</source>
      <translation>żadna maszyna nie wykona tej operacji, bo na stanowisku {name} nie ma dostępnego egzemplarza</translation>
    </message>
    <message>
      <source>no machine can do it until it has a time</source>
      <translation>żadna maszyna nie wykona tej operacji, dopóki nie podasz czasu</translation>
    </message>
    <message>
      <source>no machine can do it, as each one at station {name} is barred, has no time or is not available</source>
      <translation>żadna maszyna nie wykona tej operacji, bo każda na stanowisku {name} jest wykluczona, niedostępna lub nie ma podanego czasu</translation>
    </message>
    <message>
      <source>there are {count} changeovers</source>
      <translation>liczba przezbrojeń wynosi {count}</translation>
    </message>
    <message>
      <source>the jobs need {count} other jobs in all</source>
      <translation>łączna liczba wymaganych zleceń wynosi {count}</translation>
    </message>
    <message>
      <source>the job has no due date, so this fee is never paid</source>
      <translation>zlecenie nie ma terminu, więc ta kara nigdy nie jest naliczana</translation>
    </message>
    <message>
      <source>there is no job {name}</source>
      <translation>nie ma zlecenia {name}</translation>
    </message>
    <message>
      <source>job {name} has no operations, so it can neither wait nor be waited for</source>
      <translation>zlecenie {name} nie ma operacji, więc nie może czekać ani być wymagane</translation>
    </message>
    <message>
      <source>these jobs need each other in a circle: {jobs}</source>
      <translation>te zlecenia czekają na siebie nawzajem: {jobs}</translation>
    </message>
    <message>
      <source>{other} is also for station {station}, from {before} to {after}</source>
      <translation>{other} też dotyczy stanowiska {station}, z: {before}, na: {after}</translation>
    </message>
    <message>
      <source>the changeovers' families make {count} pairs</source>
      <translation>liczba par rodzin w przezbrojeniach wynosi {count}</translation>
    </message>
    <message>
      <source>{name} and {other} count as two families, though they look like one</source>
      <translation>{name} i {other} liczą się jako dwie rodziny, choć wyglądają na jedną</translation>
    </message>
    <message>
      <source>any family</source>
      <translation>dowolna rodzina</translation>
    </message>
    <message>
      <source>"{text}"</source>
      <translation>„{text}”</translation>
    </message>
    <message>
      <source>the text {text}</source>
      <translation>tekst {text}</translation>
    </message>
    <message>
      <source>a number with thousands of digits</source>
      <translation>liczba o tysiącach cyfr</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>lista</translation>
    </message>
    <message>
      <source>an object</source>
      <translation>obiekt</translation>
    </message>
    <message>
      <source>item {position}</source>
      <translation>pozycja {position}</translation>
    </message>
    <message>
      <source>machine {name}</source>
      <translation>maszyna {name}</translation>
    </message>
    <message>
      <source>shift {position}</source>
      <translation>zmiana {position}</translation>
    </message>
    <message>
      <source>day off {position}</source>
      <translation>dzień wolny {position}</translation>
    </message>
    <message>
      <source>changeover {position}</source>
      <translation>przezbrojenie {position}</translation>
    </message>
    <message>
      <source>step {position}</source>
      <translation>krok {position}</translation>
    </message>
    <message>
      <source>this is not a project: it must be one JSON object, in braces</source>
      <translation>to nie jest projekt: musi to być jeden obiekt JSON w nawiasach klamrowych</translation>
    </message>
    <message>
      <source>the project has no jobs</source>
      <translation>w projekcie nie ma zleceń</translation>
    </message>
    <message>
      <source>{value} is not a name</source>
      <translation>{value} nie jest nazwą</translation>
    </message>
    <message>
      <source>{other} has the same name</source>
      <translation>{other} ma tę samą nazwę</translation>
    </message>
    <message>
      <source>scenario {name}</source>
      <translation>scenariusz {name}</translation>
    </message>
    <message>
      <source>{name} is required as well</source>
      <translation>model {name} jest zarazem wymagany</translation>
    </message>
    <message>
      <source>a supplier's shifts cannot be required; forbid its other options instead</source>
      <translation>nie można wymagać zmian kooperanta; zamiast tego wyklucz jego pozostałe warianty</translation>
    </message>
    <message>
      <source>a machine can work only one pattern</source>
      <translation>maszyna może pracować tylko w jednym systemie zmian</translation>
    </message>
    <message>
      <source>{name} is forbidden as well</source>
      <translation>{name} jest też na liście wykluczeń</translation>
    </message>
    <message>
      <source>{value} is not a machine's name</source>
      <translation>{value} nie jest nazwą maszyny</translation>
    </message>
    <message>
      <source>is {count}, but the catalog offers only {left} to buy</source>
      <translation>wynosi {count}, ale katalog pozwala kupić tylko {left}</translation>
    </message>
    <message>
      <source>the project needs a calendar before its shifts can change</source>
      <translation>aby zmienić układ zmian, projekt musi mieć kalendarz</translation>
    </message>
    <message>
      <source>there are {count} machine models</source>
      <translation>liczba modeli maszyn: {count}</translation>
    </message>
    <message>
      <source>there are {count} jobs</source>
      <translation>liczba zleceń: {count}</translation>
    </message>
    <message>
      <source>there are {count} operations</source>
      <translation>liczba operacji: {count}</translation>
    </message>
    <message>
      <source>{count} units are available and could get work</source>
      <translation>liczba dostępnych egzemplarzy, które mogą dostać pracę: {count}</translation>
    </message>
    <message>
      <source>operations times the models at their station come to {count}</source>
      <translation>liczba operacji razy liczba modeli na ich stanowiskach daje {count}</translation>
    </message>
    <message>
      <source>the work could last {count} time steps or more, and the limit is {limit}; use a larger time step, or look for a time or quantity that is far too large</source>
      <translation>liczba kroków czasu może sięgnąć {count} lub więcej, a limit to {limit}; zwiększ krok czasu albo poszukaj o wiele za dużego czasu lub ilości</translation>
    </message>
    <message>
      <source>the work could last more than {years} years on these shifts; look for a time or quantity that is far too large</source>
      <translation>przy tych zmianach praca mogłaby trwać ponad {years} lat; poszukaj czasu lub ilości, które są o wiele za duże</translation>
    </message>
    <message>
      <source>Job "{job}" is released at {release} and cannot end before {end}, even alone on the fastest machines. That is {late} past the deadline of {deadline}. Release it sooner, split it, offer faster machines or move the deadline.</source>
      <translation>Zlecenie „{job}” ma najwcześniejszy start {release} i nawet samo na najszybszych maszynach nie skończy się wcześniej niż {end}. To {late} po terminie ({deadline}). Przyspiesz jego start, podziel je, udostępnij szybsze maszyny lub przesuń termin.</translation>
    </message>
    <message>
      <source>Job "{job}" takes {end}, even alone on the fastest machines. That is {late} past the deadline of {deadline}. Split it, offer faster machines or move the deadline.</source>
      <translation>Zlecenie „{job}” trwa {end}, nawet samo na najszybszych maszynach. To {late} po terminie ({deadline}). Podziel je, udostępnij szybsze maszyny lub przesuń termin.</translation>
    </message>
    <message>
      <source>"{job}" by {late}</source>
      <translation>„{job}” o {late}</translation>
    </message>
    <message>
      <source>"{job}" while the shop is closed</source>
      <translation>„{job}” poza godzinami pracy zakładu</translation>
    </message>
    <message numerus="yes">
      <source>{n} orders are late even with the fastest machines to themselves: {orders}. Move their dates or allow a late fee.</source>
      <comment>{n} order is late even with the fastest machines to itself: {orders}. Move its date or allow a late fee.</comment>
      <translation>
        <numerusform>{n} zlecenie spóźni się, nawet mając najszybsze maszyny tylko dla siebie: {orders}. Przesuń jego termin lub dopuść karę za opóźnienie.</numerusform>
        <numerusform>{n} zlecenia spóźnią się, nawet mając najszybsze maszyny tylko dla siebie: {orders}. Przesuń ich terminy lub dopuść karę za opóźnienie.</numerusform>
        <numerusform>{n} zleceń spóźni się, nawet mając najszybsze maszyny tylko dla siebie: {orders}. Przesuń ich terminy lub dopuść karę za opóźnienie.</numerusform>
      </translation>
    </message>
    <message>
      <source>Station "{station}" cannot hold its work: even with every machine on offer, some order is late. Offer more or faster machines there, move due dates or allow a late fee.</source>
      <translation>Stanowisko „{station}” nie nadąży z pracą: nawet ze wszystkimi oferowanymi maszynami któreś zlecenie się spóźni. Udostępnij tam więcej maszyn lub szybsze maszyny, przesuń terminy albo dopuść karę za opóźnienie.</translation>
    </message>
    <message>
      <source>Station "{station}" cannot hold its work: even with every machine on offer, the jobs cannot end before {end}. That is {late} past the deadline of {deadline}. Offer more or faster machines there, or move the deadline.</source>
      <translation>Stanowisko „{station}” nie nadąży z pracą: nawet ze wszystkimi oferowanymi maszynami zlecenia nie skończą się wcześniej niż {end}. To {late} po terminie ({deadline}). Udostępnij tam więcej maszyn lub szybsze maszyny albo przesuń termin.</translation>
    </message>
    <message>
      <source>Station "{station}" cannot hold its work: even with every machine on offer, some order is at least {late} late. Offer more or faster machines there, move due dates or allow a late fee.</source>
      <translation>Stanowisko „{station}” nie nadąży z pracą: nawet ze wszystkimi oferowanymi maszynami któreś zlecenie spóźni się co najmniej o {late}. Udostępnij tam więcej maszyn lub szybsze maszyny, przesuń terminy albo dopuść karę za opóźnienie.</translation>
    </message>
    <message>
      <source>the work lasts too many time steps for releases that fall between them; use a larger time step, or round the releases to it</source>
      <translation>praca trwa zbyt wiele kroków czasu, by najwcześniejsze starty mogły wypadać między nimi; użyj większego kroku czasu albo zaokrąglij do niego starty</translation>
    </message>
    <message>
      <source>No plan costs less than {cost}.</source>
      <translation>Żaden plan nie kosztuje mniej niż {cost}.</translation>
    </message>
    <message>
      <source>No plan within the budget was found, though one may exist.</source>
      <translation>Nie znaleziono planu w granicach budżetu, choć może on istnieć.</translation>
    </message>
    <message>
      <source>No order of the work keeps the due dates, even with every machine.</source>
      <translation>Żadna kolejność pracy nie pozwala dotrzymać terminów zleceń, nawet ze wszystkimi maszynami.</translation>
    </message>
    <message>
      <source>No plan that keeps the due dates was found, though one may exist.</source>
      <translation>Nie znaleziono planu, który dotrzymuje terminów zleceń, choć taki może istnieć.</translation>
    </message>
    <message>
      <source>No order of the work meets the deadline, even with every machine.</source>
      <translation>Żadna kolejność prac nie pozwala dotrzymać terminu, nawet ze wszystkimi maszynami.</translation>
    </message>
    <message>
      <source>No order of the work meets the deadline, even with every machine: the jobs get in each other's way. The soonest finish found is {soonest}, which is {late} too late.</source>
      <translation>Żadna kolejność prac nie pozwala dotrzymać terminu, nawet ze wszystkimi maszynami: zlecenia wzajemnie się blokują. Najwcześniejsze znalezione zakończenie to {soonest}, czyli o {late} za późno.</translation>
    </message>
    <message>
      <source>No plan that meets the deadline was found, though one may exist. The soonest finish found is {soonest}, which is {late} too late.</source>
      <translation>Nie znaleziono planu dotrzymującego terminu, choć może on istnieć. Najwcześniejsze znalezione zakończenie to {soonest}, czyli o {late} za późno.</translation>
    </message>
    <message>
      <source>the method must be auto, climb, hiker or exact</source>
      <translation>metodą musi być auto, climb, hiker lub exact</translation>
    </message>
    <message>
      <source>the objective must be cost or makespan</source>
      <translation>celem musi być cost lub makespan</translation>
    </message>
    <message>
      <source>the time limit must be a number of seconds above 0</source>
      <translation>limit czasu musi być liczbą sekund większą od 0</translation>
    </message>
    <message>
      <source>the number of iterations must be at least 1</source>
      <translation>liczba iteracji musi wynosić co najmniej 1</translation>
    </message>
    <message>
      <source>the number of threads must be from 1 to {n}</source>
      <translation>liczba wątków musi wynosić od 1 do {n}</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>min</source>
      <translation>min</translation>
    </message>
    <message>
      <source>h</source>
      <translation>h</translation>
    </message>
    <message>
      <source>d</source>
      <translation>d</translation>
    </message>
    <message>
      <source>{fraction} days</source>
      <translation>{fraction} dnia</translation>
    </message>
    <message numerus="yes">
      <source>{n} days</source>
      <comment>{n} day</comment>
      <translation>
        <numerusform>{n} dzień</numerusform>
        <numerusform>{n} dni</numerusform>
        <numerusform>{n} dni</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} working days</source>
      <comment>{n} working day</comment>
      <translation>
        <numerusform>{n} dzień roboczy</numerusform>
        <numerusform>{n} dni robocze</numerusform>
        <numerusform>{n} dni roboczych</numerusform>
      </translation>
    </message>
    <message>
      <source>a day after the year 9999</source>
      <translation>dzień po roku 9999</translation>
    </message>
    <message>
      <source>Gearbox line</source>
      <translation>Linia przekładni</translation>
    </message>
    <message>
      <source>A machine shop with a few old machines takes on two sizes of gearbox.</source>
      <translation>Zakład obróbki z kilkoma starymi maszynami podejmuje produkcję przekładni w dwóch rozmiarach.</translation>
    </message>
    <message>
      <source>Pump works</source>
      <translation>Wytwórnia pomp</translation>
    </message>
    <message>
      <source>Each order has its own due date, pumps wait for their parts, and colours change.</source>
      <translation>Każde zlecenie ma własny termin, pompy czekają na części, a kolory się zmieniają.</translation>
    </message>
    <message>
      <source>Hydraulics shop</source>
      <translation>Zakład hydrauliki siłowej</translation>
    </message>
    <message>
      <source>Buy, lease, work longer or send work out: the cheapest plan mixes three of them.</source>
      <translation>Zakup, leasing, dłuższa praca czy kooperacja: najtańszy plan łączy trzy z tych sposobów.</translation>
    </message>
    <message>
      <source>Kitchen joinery</source>
      <translation>Stolarnia mebli kuchennych</translation>
    </message>
    <message>
      <source>Leased machines with running costs: a faster one can pay for itself.</source>
      <translation>Maszyny w leasingu z kosztami eksploatacji: szybsza może się zwrócić.</translation>
    </message>
    <message>
      <source>Print shop</source>
      <translation>Drukarnia</translation>
    </message>
    <message>
      <source>Artwork arrives through the week, and finishing late costs a penalty.</source>
      <translation>Projekty graficzne spływają przez cały tydzień, a za opóźnienie płaci się karę.</translation>
    </message>
    <message>
      <source>Sheet metal plant</source>
      <translation>Zakład obróbki blach</translation>
    </message>
    <message>
      <source>A month of cabinet parts, where some machines suit only some of the work.</source>
      <translation>Miesiąc produkcji części szaf; niektóre maszyny nadają się tylko do części prac.</translation>
    </message>
    <message>
      <source>Changing it now would drop running work or the results on the Decide page.</source>
      <translation>Zmiana teraz przerwałaby trwającą pracę lub usunęła wyniki ze strony Decyzja.</translation>
    </message>
    <message>
      <source>The language changes when you next start machsel.</source>
      <translation>Język zmieni się przy następnym uruchomieniu programu machsel.</translation>
    </message>
    <message>
      <source>find the soonest finish for a given sum</source>
      <translation>znajdź najwcześniejsze zakończenie za daną kwotę</translation>
    </message>
    <message>
      <source>Finds the soonest plan within a budget. Ctrl+C prints the best so far.</source>
      <translation>Znajduje najszybszy plan w granicach budżetu. Ctrl+C wypisuje najlepszy dotąd.</translation>
    </message>
    <message>
      <source>the most to spend in all, late fees aside; with investment terms, a present value</source>
      <translation>najwyższy łączny wydatek, bez kar za spóźnienie; przy warunkach inwestycji jest to wartość bieżąca</translation>
    </message>
    <message>
      <source>print the plan as JSON</source>
      <translation>wypisz plan jako JSON</translation>
    </message>
    <message>
      <source>Stopped early. This is the best plan so far.</source>
      <translation>Zatrzymano wcześniej. To najlepszy dotąd plan.</translation>
    </message>
    <message>
      <source>"{text}" is not an amount; give a number such as 250000</source>
      <translation>„{text}” nie jest kwotą; podaj liczbę, np. 250000</translation>
    </message>
    <message>
      <source>set the best plan beside buying nothing, with its payback</source>
      <translation>porównaj najlepszy plan z wariantem bez zakupów i podaj okres zwrotu</translation>
    </message>
    <message>
      <source>print the result as JSON</source>
      <translation>wypisz wynik jako JSON</translation>
    </message>
    <message>
      <source>Stopped early. This is what was found so far.</source>
      <translation>Zatrzymano wcześniej. Oto, co dotąd znaleziono.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Rok</translation>
    </message>
    <message>
      <source>Cash</source>
      <translation>Przepływ</translation>
    </message>
    <message>
      <source>Running total</source>
      <translation>Narastająco</translation>
    </message>
    <message>
      <source>list what is wrong with a project, or with a plan for it</source>
      <translation>wypisz błędy projektu lub jego planu</translation>
    </message>
    <message>
      <source>a plan, as solve --json prints it</source>
      <translation>plan w postaci wypisywanej przez solve --json</translation>
    </message>
    <message>
      <source>It has no deadline, and solving for cost needs one.</source>
      <translation>Projekt nie ma terminu, a minimalizacja kosztu go wymaga.</translation>
    </message>
    <message>
      <source>{file}: the plan is valid.</source>
      <translation>{file}: plan jest poprawny.</translation>
    </message>
    <message>
      <source>Its objective is the makespan, so no date was checked.</source>
      <translation>Jego celem jest czas realizacji, więc terminów nie sprawdzano.</translation>
    </message>
    <message>
      <source>Its objective is the makespan, so the deadline was not checked.</source>
      <translation>Jego celem jest czas realizacji, więc terminu nie sprawdzano.</translation>
    </message>
    <message numerus="yes">
      <source>The plan has {n} faults.</source>
      <comment>The plan has {n} fault.</comment>
      <translation>
        <numerusform>Plan ma {n} błąd.</numerusform>
        <numerusform>Plan ma {n} błędy.</numerusform>
        <numerusform>Plan ma {n} błędów.</numerusform>
      </translation>
    </message>
    <message>
      <source>Its saved plan is not valid:</source>
      <translation>Zapisany plan jest niepoprawny:</translation>
    </message>
    <message>
      <source>Its saved plan is valid, but its lower bound may no longer hold.</source>
      <translation>Zapisany plan jest poprawny, ale jego dolne ograniczenie może już nie obowiązywać.</translation>
    </message>
    <message>
      <source>Its saved plan is valid.</source>
      <translation>Zapisany plan jest poprawny.</translation>
    </message>
    <message>
      <source>{file}: no faults. Jobs: {jobs}; operations: {operations}; stations: {stations}; machine models: {models}.</source>
      <translation>{file}: brak błędów. Zlecenia: {jobs}; operacje: {operations}; stanowiska: {stations}; modele maszyn: {models}.</translation>
    </message>
    <message>
      <source>solve with all four methods, side by side</source>
      <translation>rozwiąż wszystkimi czterema metodami i porównaj</translation>
    </message>
    <message>
      <source>Solves with each method. They share the time limit equally.</source>
      <translation>Rozwiązuje każdą metodą. Limit czasu jest dzielony po równo.</translation>
    </message>
    <message>
      <source>print every plan as JSON</source>
      <translation>wypisz każdy plan jako JSON</translation>
    </message>
    <message>
      <source>compare runs every method</source>
      <translation>compare uruchamia wszystkie metody</translation>
    </message>
    <message>
      <source>Stopped early. These are the results so far.</source>
      <translation>Zatrzymano wcześniej. To dotychczasowe wyniki.</translation>
    </message>
    <message>
      <source>turn a spreadsheet into a project, or a project into a spreadsheet</source>
      <translation>zamień arkusz na projekt lub projekt na arkusz</translation>
    </message>
    <message>
      <source>a .machsel, .xlsx or .csv file, or - to print the project</source>
      <translation>plik .machsel, .xlsx lub .csv albo -, aby wypisać projekt</translation>
    </message>
    <message>
      <source>what a .csv file holds (default: the routings, if there are any)</source>
      <translation>zawartość pliku .csv (domyślnie: marszruty, jeśli są)</translation>
    </message>
    <message>
      <source>only a .csv file holds a single table</source>
      <translation>tylko plik .csv zawiera pojedynczą tabelę</translation>
    </message>
    <message>
      <source>The file holds only the catalog; .xlsx keeps the whole project.</source>
      <translation>Plik zawiera tylko katalog; .xlsx zachowuje cały projekt.</translation>
    </message>
    <message>
      <source>The file holds only the routings; .xlsx keeps the whole project.</source>
      <translation>Plik zawiera tylko marszruty; .xlsx zachowuje cały projekt.</translation>
    </message>
    <message>
      <source>Wrote {file}.</source>
      <translation>Zapisano {file}.</translation>
    </message>
    <message>
      <source>list the least cost for every finish</source>
      <translation>wypisz najniższy koszt dla każdego zakończenia</translation>
    </message>
    <message>
      <source>Lists plans from the soonest to the cheapest. Ctrl+C prints those found so far.</source>
      <translation>Wypisuje plany od najszybszego do najtańszego. Ctrl+C wypisuje dotąd znalezione.</translation>
    </message>
    <message>
      <source>Stopped early. These are the plans found so far.</source>
      <translation>Zatrzymano wcześniej. To dotąd znalezione plany.</translation>
    </message>
    <message>
      <source>Interrupted.</source>
      <translation>Przerwano.</translation>
    </message>
    <message>
      <source>dates and fees</source>
      <translation>daty i kary</translation>
    </message>
    <message>
      <source>a shift such as "mon-fri 6-14"; together they replace the calendar's</source>
      <translation>zmiana, np. „mon-fri 6-14”; podane zmiany zastępują te z kalendarza</translation>
    </message>
    <message>
      <source>the calendar's first day</source>
      <translation>pierwszy dzień kalendarza</translation>
    </message>
    <message>
      <source>what a late order costs per unit of time, unless it has a fee of its own</source>
      <translation>koszt spóźnionego zlecenia za jednostkę czasu, o ile nie ma ono własnej kary</translation>
    </message>
    <message>
      <source>reading a spreadsheet</source>
      <translation>odczyt arkusza</translation>
    </message>
    <message>
      <source>the orders, if they are not a sheet of FILE</source>
      <translation>zamówienia, jeśli nie są arkuszem pliku FILE</translation>
    </message>
    <message>
      <source>as --orders, for the parts list</source>
      <translation>jak --orders, dla listy części</translation>
    </message>
    <message>
      <source>as --orders, for the changeovers</source>
      <translation>jak --orders, dla przezbrojeń</translation>
    </message>
    <message>
      <source>the sheet to read, by name or position</source>
      <translation>arkusz do odczytu: nazwa lub pozycja</translation>
    </message>
    <message>
      <source>what a sheet holds: {kinds}</source>
      <translation>co zawiera arkusz: {kinds}</translation>
    </message>
    <message>
      <source>a header, a position from 1 or 0 for none, for any of: {roles}</source>
      <translation>nagłówek, pozycja od 1 lub 0 (brak) dla dowolnej z ról: {roles}</translation>
    </message>
    <message>
      <source>the unit of times that state none</source>
      <translation>jednostka czasów podanych bez jednostki</translation>
    </message>
    <message>
      <source>whether a time is for a piece or the lot, or is pieces per unit of time</source>
      <translation>czy czas dotyczy sztuki, czy partii, czy też jest liczbą sztuk na jednostkę czasu</translation>
    </message>
    <message>
      <source>settles 1,500 and 1.500</source>
      <translation>rozstrzyga, jak czytać 1,500 i 1.500</translation>
    </message>
    <message>
      <source>the header's row, or 0 for no header</source>
      <translation>wiersz nagłówka lub 0, gdy go nie ma</translation>
    </message>
    <message>
      <source>how the routings are laid out</source>
      <translation>układ marszrut</translation>
    </message>
    <message>
      <source>settles a question, as its message says</source>
      <translation>rozstrzyga pytanie tak, jak podaje jego komunikat</translation>
    </message>
    <message>
      <source>as --sheet, for the catalog</source>
      <translation>jak --sheet, dla katalogu</translation>
    </message>
    <message>
      <source>as --columns, for the catalog</source>
      <translation>jak --columns, dla katalogu</translation>
    </message>
    <message>
      <source>make the choices that are saved in this file</source>
      <translation>zastosuj wybory zapisane w tym pliku</translation>
    </message>
    <message>
      <source>save the choices, for the next export</source>
      <translation>zapisz wybory dla następnego eksportu</translation>
    </message>
    <message>
      <source>"{text}" is not ROLE=COLUMN; the roles are {roles}</source>
      <translation>„{text}” nie ma postaci ROLE=COLUMN; role to {roles}</translation>
    </message>
    <message>
      <source>ignore takes a column's position</source>
      <translation>ignore wymaga pozycji kolumny</translation>
    </message>
    <message>
      <source>"{text}" is neither point nor comma</source>
      <translation>„{text}” to ani point, ani comma</translation>
    </message>
    <message>
      <source>"{text}" is not a row's number</source>
      <translation>„{text}” nie jest numerem wiersza</translation>
    </message>
    <message>
      <source>"{text}" is not SHEET=KIND; the kinds are {kinds}</source>
      <translation>„{text}” nie ma postaci SHEET=KIND; rodzaje to {kinds}</translation>
    </message>
    <message>
      <source>"{text}" is not KEY=READING</source>
      <translation>„{text}” nie ma postaci KEY=READING</translation>
    </message>
    <message>
      <source>a project, spreadsheet or benchmark file, or "example"</source>
      <translation>plik projektu, arkusza lub benchmarku albo „example”</translation>
    </message>
    <message>
      <source>a deadline in the project's time unit, or a date if it has a calendar</source>
      <translation>termin w jednostce czasu projektu lub data, jeśli projekt ma kalendarz</translation>
    </message>
    <message>
      <source>take the machines from this file instead</source>
      <translation>weź maszyny z tego pliku</translation>
    </message>
    <message>
      <source>{file}: warning: {fault}</source>
      <translation>{file}: ostrzeżenie: {fault}</translation>
    </message>
    <message>
      <source>the catalog's options need --catalog</source>
      <translation>opcje katalogu wymagają --catalog</translation>
    </message>
    <message>
      <source>"{text}" must end in one of: {endings}</source>
      <translation>„{text}” musi mieć jedno z rozszerzeń: {endings}</translation>
    </message>
    <message>
      <source>"{text}" is not a time; give a number such as 37.5 or a date such as 2027-03-19</source>
      <translation>„{text}” nie jest czasem; podaj liczbę, np. 37.5, lub datę, np. 2027-03-19</translation>
    </message>
    <message>
      <source>machsel [FILE]
       machsel COMMAND ...</source>
      <translation>machsel [FILE]
       machsel COMMAND ...</translation>
    </message>
    <message>
      <source>Finds the cheapest machines that finish a shop's orders on time. With no command, opens FILE in the window.</source>
      <translation>Znajduje najtańsze maszyny, które wykonają zlecenia zakładu w terminie. Bez polecenia otwiera FILE w oknie.</translation>
    </message>
    <message>
      <source>These examples work as FILE: {keys}.</source>
      <translation>Jako FILE można podać te przykłady: {keys}.</translation>
    </message>
    <message>
      <source>commands</source>
      <translation>polecenia</translation>
    </message>
    <message>
      <source>the window takes one file and no options</source>
      <translation>okno przyjmuje jeden plik, bez opcji</translation>
    </message>
    <message>
      <source>{word}: no such file or command; did you mean "{nearest}"?</source>
      <translation>{word}: nie ma takiego pliku ani polecenia; czy chodziło o „{nearest}”?</translation>
    </message>
    <message>
      <source>{word}: no such file or command</source>
      <translation>{word}: nie ma takiego pliku ani polecenia</translation>
    </message>
    <message numerus="yes">
      <source>{n} plans so far</source>
      <comment>{n} plan so far</comment>
      <translation>
        <numerusform>dotąd {n} plan</numerusform>
        <numerusform>dotąd {n} plany</numerusform>
        <numerusform>dotąd {n} planów</numerusform>
      </translation>
    </message>
    <message>
      <source>solving "{name}"</source>
      <translation>rozwiązywanie „{name}”</translation>
    </message>
    <message>
      <source>no plan yet</source>
      <translation>jeszcze brak planu</translation>
    </message>
    <message>
      <source>best so far {best}</source>
      <translation>dotąd najlepszy: {best}</translation>
    </message>
    <message>
      <source>best so far {best}, none possible below {bound}</source>
      <translation>dotąd najlepszy: {best}, nie da się zejść poniżej {bound}</translation>
    </message>
    <message>
      <source>write a report for the manager or the shop floor as a PDF</source>
      <translation>zapisz raport dla kierownictwa lub dla produkcji jako PDF</translation>
    </message>
    <message>
      <source>Named in --sections, case, why, curve and risk each get the time limit again.</source>
      <translation>Części case, why, curve i risk wymienione w --sections dostają każda osobny limit czasu.</translation>
    </message>
    <message>
      <source>the file to write</source>
      <translation>plik do zapisania</translation>
    </message>
    <message>
      <source>report on this plan, instead of solving</source>
      <translation>sporządź raport z tego planu, zamiast rozwiązywać</translation>
    </message>
    <message>
      <source>(default: a4)</source>
      <translation>(domyślnie: a4)</translation>
    </message>
    <message>
      <source>(default: en)</source>
      <translation>(domyślnie: en)</translation>
    </message>
    <message>
      <source>who will read it (default: manager)</source>
      <translation>dla kogo jest raport (domyślnie: manager)</translation>
    </message>
    <message>
      <source>in place of --for, any of: {names}</source>
      <translation>zamiast --for, dowolne z: {names}</translation>
    </message>
    <message>
      <source>how much times vary, for the risk (default: {n})</source>
      <translation>jak bardzo wahają się czasy, do oceny ryzyka (domyślnie: {n})</translation>
    </message>
    <message>
      <source>no job has a due date, so the section orders would be empty</source>
      <translation>żadne zlecenie nie ma terminu, więc sekcja orders byłaby pusta</translation>
    </message>
    <message>
      <source>There is no plan, so {file} was not written.</source>
      <translation>Nie ma planu, więc nie zapisano pliku {file}.</translation>
    </message>
    <message>
      <source>Stopped early, so the section {name} is left out.</source>
      <translation>Zatrzymano wcześniej, więc pominięto sekcję {name}.</translation>
    </message>
    <message numerus="yes">
      <source>Wrote {file}, {n} pages.</source>
      <comment>Wrote {file}, {n} page.</comment>
      <translation>
        <numerusform>Zapisano {file}, {n} strona.</numerusform>
        <numerusform>Zapisano {file}, {n} strony.</numerusform>
        <numerusform>Zapisano {file}, {n} stron.</numerusform>
      </translation>
    </message>
    <message>
      <source>"{name}" is not a section; they are {names}</source>
      <translation>„{name}” nie jest sekcją; sekcje to {names}</translation>
    </message>
    <message>
      <source>{file}: its lower bound cannot be checked, and is left out.</source>
      <translation>{file}: dolnego ograniczenia nie da się sprawdzić, więc je pominięto.</translation>
    </message>
    <message>
      <source>Orders that miss their dates</source>
      <translation>Zlecenia, które przekraczają termin</translation>
    </message>
    <message>
      <source>Late orders</source>
      <translation>Opóźnione zlecenia</translation>
    </message>
    <message>
      <source>A longer search may find one.</source>
      <translation>Dłuższe szukanie może znaleźć plan.</translation>
    </message>
    <message>
      <source>To get a plan, move the missed dates to those orders' completions, or allow lateness with a "late_penalty". The window does either in one click.</source>
      <translation>Aby otrzymać plan, przesuń przekroczone terminy na chwile ukończenia tych zleceń albo dopuść opóźnienie, podając "late_penalty". W oknie programu wystarczy do tego jedno kliknięcie.</translation>
    </message>
    <message>
      <source>late</source>
      <translation>po terminie</translation>
    </message>
    <message>
      <source>The walk</source>
      <translation>Wędrówka</translation>
    </message>
    <message>
      <source>And so on: --json lists all {n} steps.</source>
      <translation>I tak dalej: --json wypisuje wszystkie kroki ({n}).</translation>
    </message>
    <message>
      <source>find the chance of meeting the deadline when times vary</source>
      <translation>oblicz szansę dotrzymania terminu, gdy czasy się wahają</translation>
    </message>
    <message>
      <source>the plan (default: the saved one, or a new one)</source>
      <translation>plan (domyślnie: zapisany lub nowy)</translation>
    </message>
    <message>
      <source>the standard deviation of times in percent, for the shop or for one station</source>
      <translation>odchylenie standardowe czasów w procentach, dla zakładu lub jednego stanowiska</translation>
    </message>
    <message>
      <source>also look for the cheapest plan that is this sure to be on time</source>
      <translation>szukaj też najtańszego planu, który z taką pewnością dotrzyma terminu</translation>
    </message>
    <message>
      <source>how often to replay the plan (default: {count})</source>
      <translation>liczba symulacji planu (domyślnie: {count})</translation>
    </message>
    <message>
      <source>Replaying the plan, and looking for a safer one.</source>
      <translation>Trwa symulacja planu i szukanie bezpieczniejszego.</translation>
    </message>
    <message>
      <source>Stopped early. This is the result so far.</source>
      <translation>Zatrzymano wcześniej. To dotychczasowy wynik.</translation>
    </message>
    <message>
      <source>Using the plan saved in the project.</source>
      <translation>Użyto planu zapisanego w projekcie.</translation>
    </message>
    <message>
      <source>Largest part</source>
      <translation>Największa część</translation>
    </message>
    <message>
      <source>Any part</source>
      <translation>Dowolna część</translation>
    </message>
    <message>
      <source>On the critical path</source>
      <translation>Na ścieżce krytycznej</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Zlecenie</translation>
    </message>
    <message>
      <source>How often late</source>
      <translation>Jak często spóźnione</translation>
    </message>
    <message>
      <source>up to {lateness}</source>
      <translation>do {lateness}</translation>
    </message>
    <message>
      <source>by {finish}</source>
      <translation>do {finish}</translation>
    </message>
    <message>
      <source>"{text}" is not a percentage; give a number such as 12.5</source>
      <translation>„{text}” nie jest wartością procentową; podaj liczbę, np. 12.5</translation>
    </message>
    <message>
      <source>how to search (default: auto)</source>
      <translation>metoda wyszukiwania (domyślnie: auto)</translation>
    </message>
    <message>
      <source>end after this long, loading included (default: {seconds}, or none with --iterations)</source>
      <translation>zakończ po tym czasie, wliczając wczytywanie (domyślnie: {seconds}, a z --iterations bez limitu)</translation>
    </message>
    <message>
      <source>end after this much search; with --threads 1 a run repeats exactly</source>
      <translation>zakończ po tylu iteracjach; z --threads 1 przebieg jest dokładnie powtarzalny</translation>
    </message>
    <message>
      <source>the random seed (default: 1)</source>
      <translation>ziarno losowania (domyślnie: 1)</translation>
    </message>
    <message>
      <source>how many cores to use (default: all)</source>
      <translation>ilu rdzeni użyć (domyślnie: wszystkich)</translation>
    </message>
    <message>
      <source>find the cheapest machines that meet the deadline</source>
      <translation>znajdź najtańsze maszyny, które dotrzymają terminu</translation>
    </message>
    <message>
      <source>Finds the cheapest plan. Ctrl+C prints the best plan so far.</source>
      <translation>Znajduje najtańszy plan. Ctrl+C wypisuje najlepszy dotąd plan.</translation>
    </message>
    <message>
      <source>makespan finishes soonest on every available machine (default: cost)</source>
      <translation>makespan daje najwcześniejsze zakończenie na wszystkich dostępnych maszynach (domyślnie: cost)</translation>
    </message>
    <message>
      <source>print the whole plan as JSON</source>
      <translation>wypisz cały plan jako JSON</translation>
    </message>
    <message>
      <source>take a few seconds more to say what limits the answer and what to try next</source>
      <translation>poświęć kilka sekund więcej, by podać, co ogranicza odpowiedź i czego jeszcze spróbować</translation>
    </message>
    <message>
      <source>also write the plan as a .xlsx workbook, or its schedule as .csv</source>
      <translation>zapisz też plan jako skoroszyt .xlsx lub jego harmonogram jako .csv</translation>
    </message>
    <message>
      <source>Worth knowing:</source>
      <translation>Warto wiedzieć:</translation>
    </message>
    <message>
      <source>write a spreadsheet to fill in, with a sample row</source>
      <translation>zapisz arkusz do wypełnienia, z przykładowym wierszem</translation>
    </message>
    <message>
      <source>a .xlsx file for routings and machines, or a .csv file for routings</source>
      <translation>plik .xlsx na marszruty i maszyny lub plik .csv na marszruty</translation>
    </message>
    <message>
      <source>solve scenarios beside the project as it is</source>
      <translation>rozwiąż scenariusze i porównaj z obecnym projektem</translation>
    </message>
    <message>
      <source>Solves the scenario that the flags give, or else those stored in the project. They share the time limit equally with the base.</source>
      <translation>Rozwiązuje scenariusz podany w opcjach, a bez nich scenariusze zapisane w projekcie. Dzielą one limit czasu po równo z wariantem bazowym.</translation>
    </message>
    <message>
      <source>the scenario</source>
      <translation>scenariusz</translation>
    </message>
    <message>
      <source>buy N units of a model (default: 1), whether or not they get work; or send a supplier all that it can do</source>
      <translation>kup N sztuk modelu (domyślnie 1), nawet jeśli nie dostaną pracy; albo zleć kooperantowi wszystko, co może wykonać</translation>
    </message>
    <message>
      <source>use no unit of this model</source>
      <translation>nie używaj żadnego egzemplarza tego modelu</translation>
    </message>
    <message>
      <source>every unit of the model that gets work takes this shift option</source>
      <translation>każda sztuka modelu, która dostanie pracę, pracuje w tym wariancie zmian</translation>
    </message>
    <message>
      <source>no unit of the model takes this shift option (default: any of them)</source>
      <translation>żadna sztuka modelu nie pracuje w tym wariancie zmian (domyślnie: w żadnym)</translation>
    </message>
    <message>
      <source>multiply every quantity, as 1.2</source>
      <translation>pomnóż każdą ilość, np. przez 1.2</translation>
    </message>
    <message>
      <source>the scenario's deadline</source>
      <translation>termin w scenariuszu</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>Co, jeśli</translation>
    </message>
    <message>
      <source>the project has no scenarios; give one with flags such as --demand 1.2</source>
      <translation>projekt nie ma scenariuszy; podaj scenariusz opcjami, np. --demand 1.2</translation>
    </message>
    <message>
      <source>say why each machine is bought, and which station is the bottleneck</source>
      <translation>wyjaśnij zakup każdej maszyny i wskaż stanowisko będące wąskim gardłem</translation>
    </message>
    <message>
      <source>the plan to explain (default: solve first, in half of the limit)</source>
      <translation>plan do wyjaśnienia (domyślnie: najpierw rozwiąż, w połowie limitu czasu)</translation>
    </message>
    <message>
      <source>Station: {station}</source>
      <translation>Stanowisko: {station}</translation>
    </message>
    <message>
      <source>The cheaper plan, which --json gives in full under "better":</source>
      <translation>Tańszy plan, który --json podaje w całości pod kluczem „better”:</translation>
    </message>
    <message>
      <source>There is no screen to open the window on (DISPLAY is not set). The command "solve {file}" needs none.</source>
      <translation>Brak ekranu, na którym można otworzyć okno (nie ustawiono DISPLAY). Polecenie „solve {file}” go nie wymaga.</translation>
    </message>
    <message>
      <source>The window cannot start, as a library is missing: {cause}</source>
      <translation>Nie można otworzyć okna, bo brakuje biblioteki: {cause}</translation>
    </message>
    <message>
      <source>The details are in {file}.</source>
      <translation>Szczegóły są w pliku {file}.</translation>
    </message>
    <message>
      <source>The details have the whole list.</source>
      <translation>Pełna lista jest w szczegółach.</translation>
    </message>
    <message>
      <source>Make the case</source>
      <translation>Oceń opłacalność</translation>
    </message>
    <message>
      <source>The investment case</source>
      <translation>Opłacalność inwestycji</translation>
    </message>
    <message>
      <source>Wait for the solve to end, or stop it.</source>
      <translation>Poczekaj na koniec rozwiązywania lub je zatrzymaj.</translation>
    </message>
    <message>
      <source>Add the jobs and fix any errors first.</source>
      <translation>Najpierw dodaj zlecenia i popraw ewentualne błędy.</translation>
    </message>
    <message>
      <source>The case needs a deadline or due dates.</source>
      <translation>Do oceny potrzebny jest termin końcowy albo terminy zleceń.</translation>
    </message>
    <message>
      <source>This plan ignores prices. Solve with the goal Least cost first.</source>
      <translation>Ten plan pomija ceny. Najpierw rozwiąż z celem „Najniższy koszt”.</translation>
    </message>
    <message>
      <source>The case could not be made.</source>
      <translation>Nie udało się ocenić opłacalności.</translation>
    </message>
    <message>
      <source>Trying each way to get the capacity…</source>
      <translation>Sprawdzanie kolejnych wariantów…</translation>
    </message>
    <message>
      <source>See whether the best plan pays, against buying nothing.</source>
      <translation>Sprawdź, czy najlepszy plan się opłaca wobec wariantu bez zakupów.</translation>
    </message>
    <message>
      <source>Judge over several years</source>
      <translation>Oceniaj w okresie kilku lat</translation>
    </message>
    <message>
      <source>Cost against finish</source>
      <translation>Koszt a zakończenie</translation>
    </message>
    <message>
      <source>Adopt this deadline and plan</source>
      <translation>Przyjmij ten termin i plan</translation>
    </message>
    <message>
      <source>Adopt a deadline</source>
      <translation>Przyjmij termin</translation>
    </message>
    <message>
      <source>Move the due dates</source>
      <translation>Przesuń terminy zleceń</translation>
    </message>
    <message>
      <source>The plan does not fit the project.</source>
      <translation>Plan nie pasuje do projektu.</translation>
    </message>
    <message>
      <source>Makes this finish the project's deadline, and this plan its plan.</source>
      <translation>Ustawia to zakończenie jako termin projektu, a ten plan jako jego plan.</translation>
    </message>
    <message>
      <source>Moves every date later by the worst lateness, and makes this the project's plan.</source>
      <translation>Przesuwa wszystkie terminy o największe opóźnienie i czyni ten plan planem projektu.</translation>
    </message>
    <message>
      <source>Move the dates and adopt this plan</source>
      <translation>Przesuń terminy i przyjmij ten plan</translation>
    </message>
    <message>
      <source>Adopt this plan</source>
      <translation>Przyjmij ten plan</translation>
    </message>
    <message>
      <source>This plan keeps the dates, so they stay as they are.</source>
      <translation>Ten plan dotrzymuje terminów, więc pozostają one bez zmian.</translation>
    </message>
    <message>
      <source>← One step sooner: {change}</source>
      <translation>← O krok wcześniej: {change}</translation>
    </message>
    <message>
      <source>→ One step later: {change}</source>
      <translation>→ O krok później: {change}</translation>
    </message>
    <message>
      <source>Finish, spaced by working time</source>
      <translation>Zakończenie, w skali czasu roboczego</translation>
    </message>
    <message>
      <source>{title}, on a logarithmic scale</source>
      <translation>{title}, w skali logarytmicznej</translation>
    </message>
    <message>
      <source>Budget {amount}</source>
      <translation>Budżet {amount}</translation>
    </message>
    <message>
      <source>Deadline {time}</source>
      <translation>Termin {time}</translation>
    </message>
    <message>
      <source>Due dates</source>
      <translation>Terminy zleceń</translation>
    </message>
    <message>
      <source>Trace the curve</source>
      <translation>Wyznacz krzywą</translation>
    </message>
    <message>
      <source>Find the soonest</source>
      <translation>Znajdź najszybszy</translation>
    </message>
    <message>
      <source>The price of time</source>
      <translation>Cena czasu</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budżet</translation>
    </message>
    <message>
      <source>Give the budget as an amount, such as 250000.</source>
      <translation>Podaj budżet jako kwotę, np. 250000.</translation>
    </message>
    <message>
      <source>Soonest so far: {finish}</source>
      <translation>Dotąd najwcześniej: {finish}</translation>
    </message>
    <message>
      <source>See what another week would save, and what a day less would cost.</source>
      <translation>Zobacz, ile oszczędzi dodatkowy tydzień, a ile kosztuje dzień mniej.</translation>
    </message>
    <message>
      <source>Out of date: the project has changed since.</source>
      <translation>Nieaktualne: projekt się zmienił.</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>Szukanie…</translation>
    </message>
    <message>
      <source>Adopted: this is now the project's plan.</source>
      <translation>Przyjęto: to jest teraz plan projektu.</translation>
    </message>
    <message>
      <source>Points of the curve</source>
      <translation>Punkty krzywej</translation>
    </message>
    <message>
      <source>How this is worked out</source>
      <translation>Jak to obliczono</translation>
    </message>
    <message>
      <source>Why this machine</source>
      <translation>Dlaczego ta maszyna</translation>
    </message>
    <message>
      <source>Deadline risk</source>
      <translation>Ryzyko opóźnienia</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>Pytania</translation>
    </message>
    <message>
      <source>These answers rest on assumptions, which the Plan page lists.</source>
      <translation>Te odpowiedzi opierają się na założeniach wymienionych na stronie Plan.</translation>
    </message>
    <message>
      <source>Past this line, some order is late</source>
      <translation>Za tą linią któreś zlecenie się spóźnia</translation>
    </message>
    <message>
      <source>As planned: {time}</source>
      <translation>Według planu: {time}</translation>
    </message>
    <message>
      <source>Orders most often late</source>
      <translation>Najczęściej spóźnione zlecenia</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stanowiska</translation>
    </message>
    <message>
      <source>Varies by</source>
      <translation>Wahania</translation>
    </message>
    <message>
      <source>Overrules the shop's figure at this station.</source>
      <translation>Na tym stanowisku zastępuje wartość dla zakładu.</translation>
    </message>
    <message>
      <source>Holds up most</source>
      <translation>Wstrzymuje najbardziej</translation>
    </message>
    <message>
      <source>How often it held the largest part of the critical path.</source>
      <translation>Jak często przypadała na nie największa część ścieżki krytycznej.</translation>
    </message>
    <message>
      <source>Holds up at all</source>
      <translation>Wstrzymuje w ogóle</translation>
    </message>
    <message>
      <source>How often it held any part of the critical path.</source>
      <translation>Jak często przypadała na nie jakakolwiek część ścieżki krytycznej.</translation>
    </message>
    <message>
      <source>as the shop</source>
      <translation>jak zakład</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Symuluj</translation>
    </message>
    <message>
      <source>Times vary by</source>
      <translation>Wahania czasów</translation>
    </message>
    <message>
      <source>About two times in three fall within this much of the plan.</source>
      <translation>Mniej więcej dwa na trzy czasy odbiegają od planu najwyżej o tyle.</translation>
    </message>
    <message>
      <source>Find a plan this sure</source>
      <translation>Znajdź tak pewny plan</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>Pewność</translation>
    </message>
    <message>
      <source>Set a deadline or due dates, to see the risk of missing them.</source>
      <translation>Ustaw termin końcowy lub terminy zleceń, aby zobaczyć ryzyko spóźnienia.</translation>
    </message>
    <message>
      <source>The plan could not be replayed.</source>
      <translation>Nie udało się przeprowadzić symulacji planu.</translation>
    </message>
    <message>
      <source>This result is out of date.</source>
      <translation>Ten wynik jest nieaktualny.</translation>
    </message>
    <message>
      <source>Replay again.</source>
      <translation>Powtórz symulację.</translation>
    </message>
    <message>
      <source>Say how much times vary, and see how often the plan is late.</source>
      <translation>Podaj wahania czasów i zobacz, jak często plan się opóźnia.</translation>
    </message>
    <message>
      <source>A replay runs the plan through once, with slightly different times.</source>
      <translation>Symulacja to jedno wykonanie planu z nieco innymi czasami.</translation>
    </message>
    <message>
      <source>For the plan on offer: {sentence}</source>
      <translation>Dla proponowanego planu: {sentence}</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Scenariusz</translation>
    </message>
    <message>
      <source>As in the project</source>
      <translation>Jak w projekcie</translation>
    </message>
    <message>
      <source>As in the project, or such as mon-fri 6-14; sat 6-12</source>
      <translation>Jak w projekcie lub np. mon-fri 6-14; sat 6-12</translation>
    </message>
    <message>
      <source>Give the project a calendar first</source>
      <translation>Najpierw dodaj kalendarz do projektu</translation>
    </message>
    <message>
      <source>Add a shift</source>
      <translation>Dodaj zmianę</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Domyślnie</translation>
    </message>
    <message>
      <source>Demand, %</source>
      <translation>Popyt, %</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <source>A required unit is bought and paid for, whether or not it gets work. A forbidden model is not used, even if you own it.</source>
      <translation>Wymagany egzemplarz zostaje kupiony i opłacony, nawet jeśli nie dostanie pracy. Zabroniony model nie jest używany, nawet jeśli zakład go posiada.</translation>
    </message>
    <message>
      <source>Required shifts are worked by every unit of the model that gets work.</source>
      <translation>W wymaganym wariancie zmian pracuje każda sztuka modelu, która dostanie pracę.</translation>
    </message>
    <message>
      <source>Another scenario has this name.</source>
      <translation>Inny scenariusz ma już tę nazwę.</translation>
    </message>
    <message>
      <source>Require {count}</source>
      <translation>Wymagaj {count}</translation>
    </message>
    <message>
      <source>Send it all that it can do</source>
      <translation>Zleć mu wszystko, co może wykonać</translation>
    </message>
    <message>
      <source>Require</source>
      <translation>Wymagaj</translation>
    </message>
    <message>
      <source>Forbid</source>
      <translation>Zabroń</translation>
    </message>
    <message>
      <source>Scenarios side by side</source>
      <translation>Porównanie scenariuszy</translation>
    </message>
    <message>
      <source>Plan of {name}</source>
      <translation>Plan: {name}</translation>
    </message>
    <message>
      <source>It includes {price} for required units, which the chart shows as owned.</source>
      <translation>Obejmuje {price} za wymagane egzemplarze, które wykres pokazuje jako posiadane.</translation>
    </message>
    <message>
      <source>Solve the scenarios</source>
      <translation>Rozwiąż scenariusze</translation>
    </message>
    <message>
      <source>New scenario…</source>
      <translation>Nowy scenariusz…</translation>
    </message>
    <message>
      <source>Compare the methods</source>
      <translation>Porównaj metody</translation>
    </message>
    <message>
      <source>Show its plan</source>
      <translation>Pokaż plan</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Edytuj…</translation>
    </message>
    <message>
      <source>Apply to the project…</source>
      <translation>Zastosuj w projekcie…</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Usuń</translation>
    </message>
    <message>
      <source>Add a scenario to see what a change would cost.</source>
      <translation>Dodaj scenariusz, aby zobaczyć, ile kosztowałaby modyfikacja.</translation>
    </message>
    <message>
      <source>Scenario {n}</source>
      <translation>Scenariusz {n}</translation>
    </message>
    <message>
      <source>Edit the scenarios</source>
      <translation>Edytuj scenariusze</translation>
    </message>
    <message>
      <source>Delete a scenario</source>
      <translation>Usuń scenariusz</translation>
    </message>
    <message>
      <source>Required units become owned: the project's cost leaves them out.</source>
      <translation>Wymagane egzemplarze stają się posiadanymi: koszt projektu ich nie obejmuje.</translation>
    </message>
    <message>
      <source>Those that await delivery become a model of their own, at no price.</source>
      <translation>Te, które czekają na dostawę, staną się osobnym modelem o zerowej cenie.</translation>
    </message>
    <message>
      <source>Required shifts become the model's own, at a fixed running cost.</source>
      <translation>Wymagane zmiany staną się własnymi zmianami modelu, a ich koszt stałą częścią kosztu eksploatacji.</translation>
    </message>
    <message>
      <source>The scenario leaves the list. Undo takes the change back.</source>
      <translation>Scenariusz zniknie z listy. Polecenie Cofnij przywróci poprzedni stan.</translation>
    </message>
    <message>
      <source>Apply a scenario</source>
      <translation>Zastosuj scenariusz</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Zastosuj</translation>
    </message>
    <message>
      <source>There is no plan to examine yet. Solve first.</source>
      <translation>Nie ma jeszcze planu do zbadania. Najpierw rozwiąż projekt.</translation>
    </message>
    <message>
      <source>Out of date: the project has changed. Solve again first.</source>
      <translation>Nieaktualne: projekt się zmienił. Najpierw rozwiąż ponownie.</translation>
    </message>
    <message>
      <source>This is about another plan than the Plan page now shows.</source>
      <translation>Ten wynik dotyczy innego planu niż widoczny teraz na stronie Plan.</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Zatrzymaj</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Postęp</translation>
    </message>
    <message>
      <source>Time limit</source>
      <translation>Limit czasu</translation>
    </message>
    <message>
      <source>The analysis could not be made.</source>
      <translation>Nie udało się wykonać analizy.</translation>
    </message>
    <message>
      <source>Stopping…</source>
      <translation>Zatrzymywanie…</translation>
    </message>
    <message>
      <source>{time} left</source>
      <translation>Pozostało {time}</translation>
    </message>
    <message>
      <source>How busy the stations are</source>
      <translation>Obciążenie stanowisk</translation>
    </message>
    <message>
      <source>What the plan pays for</source>
      <translation>Za co płaci plan</translation>
    </message>
    <message>
      <source>Sent out</source>
      <translation>W kooperacji</translation>
    </message>
    <message>
      <source>Bottleneck, {load} busy</source>
      <translation>Wąskie gardło, obciążenie {load}</translation>
    </message>
    <message>
      <source>{load} busy</source>
      <translation>obciążenie {load}</translation>
    </message>
    <message>
      <source>Explain the plan</source>
      <translation>Wyjaśnij plan</translation>
    </message>
    <message>
      <source>Reasons for the purchases and stations</source>
      <translation>Uzasadnienie zakupów i stanowisk</translation>
    </message>
    <message>
      <source>The plan could not be explained.</source>
      <translation>Nie udało się wyjaśnić planu.</translation>
    </message>
    <message>
      <source>Trying the plan without each purchase…</source>
      <translation>Sprawdzanie planu bez kolejnych zakupów…</translation>
    </message>
    <message>
      <source>The Plan page now has a cheaper plan. Explain that one next.</source>
      <translation>Na stronie Plan jest teraz tańszy plan. Wyjaśnij go w następnej kolejności.</translation>
    </message>
    <message>
      <source>See what happens without each machine, or with a cheaper one.</source>
      <translation>Zobacz, co się stanie bez danej maszyny lub z tańszą.</translation>
    </message>
    <message>
      <source>Pick a date</source>
      <translation>Wybierz datę</translation>
    </message>
    <message>
      <source>Days off</source>
      <translation>Dni wolne</translation>
    </message>
    <message>
      <source>such as 2027-05-03, 2027-12-24/2027-12-31</source>
      <translation>np. 2027-05-03, 2027-12-24/2027-12-31</translation>
    </message>
    <message>
      <source>Let the plan choose shifts…</source>
      <translation>Niech plan dobierze zmiany…</translation>
    </message>
    <message>
      <source>Add a pattern</source>
      <translation>Dodaj system zmian</translation>
    </message>
    <message>
      <source>Shift patterns</source>
      <translation>Systemy zmian</translation>
    </message>
    <message>
      <source>Name of the shift pattern</source>
      <translation>Nazwa systemu zmian</translation>
    </message>
    <message>
      <source>Remove the pattern</source>
      <translation>Usuń system zmian</translation>
    </message>
    <message>
      <source>Shift patterns are for machines that work other hours than the shop, or could for extra wages.</source>
      <translation>Systemy zmian są dla maszyn, które pracują w innych godzinach niż zakład albo mogłyby za dodatkową płacę.</translation>
    </message>
    <message>
      <source>Open {hours} a week.</source>
      <translation>Czynne {hours} w tygodniu.</translation>
    </message>
    <message numerus="yes">
      <source>{n} machines work it, or may.</source>
      <comment>{n} machine works it, or may.</comment>
      <translation>
        <numerusform>{n} maszyna pracuje lub może pracować w tym systemie.</numerusform>
        <numerusform>{n} maszyny pracują lub mogą pracować w tym systemie.</numerusform>
        <numerusform>{n} maszyn pracuje lub może pracować w tym systemie.</numerusform>
      </translation>
    </message>
    <message>
      <source>No machine works it yet. Let the plan choose shifts, or give it to a machine under More on its card.</source>
      <translation>Żadna maszyna jeszcze w nim nie pracuje. Pozwól planowi dobrać zmiany albo przypisz go maszynie, klikając Więcej na jej karcie.</translation>
    </message>
    <message>
      <source>One shift</source>
      <translation>Jedna zmiana</translation>
    </message>
    <message>
      <source>Add a shift pattern</source>
      <translation>Dodaj system zmian</translation>
    </message>
    <message>
      <source>The name was not changed.</source>
      <translation>Nazwa nie została zmieniona.</translation>
    </message>
    <message>
      <source>Rename a shift pattern</source>
      <translation>Zmień nazwę systemu zmian</translation>
    </message>
    <message>
      <source>Remove the calendar</source>
      <translation>Usuń kalendarz</translation>
    </message>
    <message>
      <source>Start of the calendar</source>
      <translation>Początek kalendarza</translation>
    </message>
    <message>
      <source>Calendar</source>
      <translation>Kalendarz</translation>
    </message>
    <message>
      <source>Change the shifts</source>
      <translation>Edytuj zmiany</translation>
    </message>
    <message>
      <source>The dates were turned into working time.</source>
      <translation>Daty przeliczono na czas roboczy.</translation>
    </message>
    <message>
      <source>The shift patterns and the machines' shift options went with it.</source>
      <translation>Usunięto też systemy zmian i warianty zmian maszyn.</translation>
    </message>
    <message>
      <source>A calendar needs the time unit hours, minutes or seconds.</source>
      <translation>Kalendarz wymaga czasu w godzinach, minutach lub sekundach.</translation>
    </message>
    <message>
      <source>Choose the shifts to give the deadline as a date, and to get dates in the plan.</source>
      <translation>Wybierz zmiany, aby podać termin jako datę i widzieć daty w planie.</translation>
    </message>
    <message>
      <source>Open {hours} a week. Work begins on {start}.</source>
      <translation>Czynne {hours} w tygodniu. Początek pracy: {start}.</translation>
    </message>
    <message numerus="yes">
      <source>There are {n} days off, on which no shift begins.</source>
      <comment>There is {n} day off, on which no shift begins.</comment>
      <translation>
        <numerusform>Jest {n} dzień wolny, w którym nie zaczyna się żadna zmiana.</numerusform>
        <numerusform>Są {n} dni wolne, w których nie zaczyna się żadna zmiana.</numerusform>
        <numerusform>Jest {n} dni wolnych, w których nie zaczyna się żadna zmiana.</numerusform>
      </translation>
    </message>
    <message>
      <source>Start of shift {position}</source>
      <translation>Początek zmiany {position}</translation>
    </message>
    <message>
      <source>End of shift {position}</source>
      <translation>Koniec zmiany {position}</translation>
    </message>
    <message>
      <source>Remove shift {position}</source>
      <translation>Usuń zmianę {position}</translation>
    </message>
    <message>
      <source>ends the next day</source>
      <translation>do następnego dnia</translation>
    </message>
    <message>
      <source>Change the days of a shift</source>
      <translation>Edytuj dni zmiany</translation>
    </message>
    <message>
      <source>Remove a shift</source>
      <translation>Usuń zmianę</translation>
    </message>
    <message>
      <source>Machine cards</source>
      <translation>Karty maszyn</translation>
    </message>
    <message>
      <source>Double-click to rename the station everywhere.</source>
      <translation>Kliknij dwukrotnie, aby wszędzie zmienić nazwę stanowiska.</translation>
    </message>
    <message>
      <source>Add machine</source>
      <translation>Dodaj maszynę</translation>
    </message>
    <message>
      <source>Add station</source>
      <translation>Dodaj stanowisko</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Powiel</translation>
    </message>
    <message>
      <source>Allow in the next plan</source>
      <translation>Uwzględnij w następnym planie</translation>
    </message>
    <message>
      <source>Own, buy, lease or send out…</source>
      <translation>Własna, zakup, leasing czy kooperant…</translation>
    </message>
    <message>
      <source>More…</source>
      <translation>Więcej…</translation>
    </message>
    <message>
      <source>Running cost in detail…</source>
      <translation>Szczegóły kosztu eksploatacji…</translation>
    </message>
    <message>
      <source>Rename station</source>
      <translation>Zmień nazwę stanowiska</translation>
    </message>
    <message>
      <source>Station above</source>
      <translation>Stanowisko wyżej</translation>
    </message>
    <message>
      <source>Station below</source>
      <translation>Stanowisko niżej</translation>
    </message>
    <message>
      <source>Move to</source>
      <translation>Przenieś do</translation>
    </message>
    <message>
      <source>No station</source>
      <translation>Brak stanowiska</translation>
    </message>
    <message>
      <source>{station}: price against speed</source>
      <translation>{station}: cena a szybkość</translation>
    </message>
    <message>
      <source>Drag a point to try another price or speed. A triangle is a model that another beats on every count; a ring is switched off.</source>
      <translation>Przeciągnij punkt, aby wypróbować inną cenę lub szybkość. Trójkąt to model gorszy od innego pod każdym względem, a okrąg to model wyłączony.</translation>
    </message>
    <message>
      <source>Ownership</source>
      <translation>Forma posiadania</translation>
    </message>
    <message>
      <source>Add a station…</source>
      <translation>Dodaj stanowisko…</translation>
    </message>
    <message>
      <source>The plan may choose any pattern that has a cost here. Each cost is a fixed sum, so change it when the dates change.</source>
      <translation>Plan może wybrać każdy system, który ma tu koszt. To stała kwota, więc popraw ją, gdy zmienią się terminy.</translation>
    </message>
    <message>
      <source>Costs and terms</source>
      <translation>Koszty i warunki</translation>
    </message>
    <message>
      <source>It works</source>
      <translation>System pracy</translation>
    </message>
    <message>
      <source>× speed</source>
      <translation>× szybkość</translation>
    </message>
    <message>
      <source>The shop's shifts</source>
      <translation>Zmiany zakładu</translation>
    </message>
    <message>
      <source>Edit machine</source>
      <translation>Edytuj maszynę</translation>
    </message>
    <message>
      <source>Duplicate machine</source>
      <translation>Powiel maszynę</translation>
    </message>
    <message numerus="yes">
      <source>Delete {n} machines</source>
      <comment>Delete {n} machine</comment>
      <translation>
        <numerusform>Usuń {n} maszynę</numerusform>
        <numerusform>Usuń {n} maszyny</numerusform>
        <numerusform>Usuń {n} maszyn</numerusform>
      </translation>
    </message>
    <message>
      <source>Switch machine on</source>
      <translation>Włącz maszynę</translation>
    </message>
    <message>
      <source>Switch machine off</source>
      <translation>Wyłącz maszynę</translation>
    </message>
    <message>
      <source>Move machine</source>
      <translation>Przenieś maszynę</translation>
    </message>
    <message>
      <source>Drag price and speed</source>
      <translation>Przeciągnij cenę i szybkość</translation>
    </message>
    <message>
      <source>Merge stations</source>
      <translation>Scal stanowiska</translation>
    </message>
    <message>
      <source>There is a station "{new}" already. Merge "{old}" into it?

The machines of either could then do the operations of both.</source>
      <translation>Stanowisko „{new}” już istnieje. Scalić z nim stanowisko „{old}”?

Maszyny każdego z nich będą wtedy mogły wykonywać operacje obu.</translation>
    </message>
    <message>
      <source>Merge</source>
      <translation>Scal</translation>
    </message>
    <message>
      <source>We own it</source>
      <translation>Własna</translation>
    </message>
    <message>
      <source>Owned, more to buy</source>
      <translation>Własna i zakup</translation>
    </message>
    <message>
      <source>Owned, more to lease</source>
      <translation>Własna i leasing</translation>
    </message>
    <message>
      <source>Charge if used</source>
      <translation>Opłata wstępna</translation>
    </message>
    <message>
      <source>Charge</source>
      <translation>Stawka</translation>
    </message>
    <message>
      <source>Down payment</source>
      <translation>Wpłata własna</translation>
    </message>
    <message>
      <source>Upkeep or lease</source>
      <translation>Utrzymanie lub leasing</translation>
    </message>
    <message>
      <source>{currency} once</source>
      <translation>{currency} jednoraz.</translation>
    </message>
    <message>
      <source>{currency} a year</source>
      <translation>{currency} rocznie</translation>
    </message>
    <message>
      <source>{currency} at the end</source>
      <translation>{currency} na koniec</translation>
    </message>
    <message>
      <source>{currency} per unit and order book</source>
      <translation>{currency} na egzemplarz i portfel zleceń</translation>
    </message>
    <message numerus="yes">
      <source>{n} stations</source>
      <comment>{n} station</comment>
      <translation>
        <numerusform>{n} stanowisko</numerusform>
        <numerusform>{n} stanowiska</numerusform>
        <numerusform>{n} stanowisk</numerusform>
      </translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Krzywa</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>bez limitu</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Usuń</translation>
    </message>
    <message numerus="yes">
      <source>{n} models</source>
      <comment>{n} model</comment>
      <translation>
        <numerusform>{n} model</numerusform>
        <numerusform>{n} modele</numerusform>
        <numerusform>{n} modeli</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} operations</source>
      <comment>{n} operation</comment>
      <translation>
        <numerusform>{n} operacja</numerusform>
        <numerusform>{n} operacje</numerusform>
        <numerusform>{n} operacji</numerusform>
      </translation>
    </message>
    <message>
      <source>Type its price</source>
      <translation>Wpisz cenę</translation>
    </message>
    <message>
      <source>Type its lease for a year</source>
      <translation>Wpisz roczny koszt leasingu</translation>
    </message>
    <message>
      <source>Left out of the next plan</source>
      <translation>Pominięta w następnym planie</translation>
    </message>
    <message>
      <source>It charges nothing</source>
      <translation>Nie pobiera żadnej opłaty</translation>
    </message>
    <message>
      <source>More units would be free</source>
      <translation>Kolejne byłyby za darmo</translation>
    </message>
    <message>
      <source>Beaten by {name}</source>
      <translation>Gorsza niż {name}</translation>
    </message>
    <message>
      <source>Only one year is counted</source>
      <translation>Liczony jest tylko jeden rok</translation>
    </message>
    <message>
      <source>No operation is done here yet</source>
      <translation>Nie ma tu jeszcze żadnej operacji</translation>
    </message>
    <message numerus="yes">
      <source>Can do {able} of {n} operations</source>
      <comment>Can do {able} of {n} operation</comment>
      <translation>
        <numerusform>Może wykonać {able} z {n} operacji</numerusform>
        <numerusform>Może wykonać {able} z {n} operacji</numerusform>
        <numerusform>Może wykonać {able} z {n} operacji</numerusform>
      </translation>
    </message>
    <message>
      <source>Say for how many years you plan, on the page Deadline and costs.</source>
      <translation>Na stronie Termin i koszty podaj, na ile lat planujesz.</translation>
    </message>
    <message>
      <source>{percent}% load</source>
      <translation>Obciążenie {percent}%</translation>
    </message>
    <message>
      <source>Not chosen</source>
      <translation>Nie wybrano</translation>
    </message>
    <message numerus="yes">
      <source>Send out {n} operations</source>
      <comment>Send out {n} operation</comment>
      <translation>
        <numerusform>Zleć {n} operację</numerusform>
        <numerusform>Zleć {n} operacje</numerusform>
        <numerusform>Zleć {n} operacji</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Use {n} owned</source>
      <comment>Use {n} owned</comment>
      <translation>
        <numerusform>Użyj {n} posiadanej</numerusform>
        <numerusform>Użyj {n} posiadanych</numerusform>
        <numerusform>Użyj {n} posiadanych</numerusform>
      </translation>
    </message>
    <message>
      <source>Lease {n}, use {owned} owned</source>
      <translation>Leasing: {n}, własne: {owned}</translation>
    </message>
    <message>
      <source>Buy {n}, use {owned} owned</source>
      <translation>Kup {n}, użyj posiadanych: {owned}</translation>
    </message>
    <message>
      <source>Lease {n}</source>
      <translation>Weź w leasing {n}</translation>
    </message>
    <message>
      <source>Buy {n}</source>
      <translation>Kup {n}</translation>
    </message>
    <message>
      <source>Out of date: {choice}</source>
      <translation>Nieaktualne: {choice}</translation>
    </message>
    <message>
      <source>Unit {unit} is busy for {percent}% of its working hours.</source>
      <translation>Egzemplarz {unit} jest zajęty przez {percent}% swojego czasu pracy.</translation>
    </message>
    <message>
      <source>Cards</source>
      <translation>Karty</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <source>A station is a kind of work, such as turning or welding.
Under each, list the machines that you own and those that you could buy.
If you have the list in a spreadsheet, paste it into the table.</source>
      <translation>Stanowisko to rodzaj pracy, np. toczenie lub spawanie.
Pod każdym wpisz maszyny posiadane i te, które można kupić.
Jeśli masz ich listę w arkuszu, wklej ją do tabeli.</translation>
    </message>
    <message>
      <source>Add the first station</source>
      <translation>Dodaj pierwsze stanowisko</translation>
    </message>
    <message>
      <source>No machines yet</source>
      <translation>Nie ma jeszcze maszyn</translation>
    </message>
    <message>
      <source>Operations need this station, but it has no machine. Click to add one.</source>
      <translation>Operacje wymagają tego stanowiska, ale nie ma ono maszyny. Kliknij, aby ją dodać.</translation>
    </message>
    <message>
      <source>Already paid for</source>
      <translation>Już zapłacona</translation>
    </message>
    <message>
      <source>No price</source>
      <translation>Brak ceny</translation>
    </message>
    <message>
      <source>Speed {factor}×</source>
      <translation>{factor}× szybk.</translation>
    </message>
    <message>
      <source>Price against speed</source>
      <translation>Cena a szybkość</translation>
    </message>
    <message>
      <source>{price} at speed {speed}</source>
      <translation>{price} przy szybkości {speed}</translation>
    </message>
    <message>
      <source>A model shows here once it has a price.</source>
      <translation>Model pojawi się tutaj, gdy będzie miał cenę.</translation>
    </message>
    <message>
      <source>Nothing was changed. {cause}</source>
      <translation>Niczego nie zmieniono. {cause}</translation>
    </message>
    <message numerus="yes">
      <source>Duplicate {n} rows</source>
      <comment>Duplicate a row</comment>
      <translation>
        <numerusform>Powiel wiersz</numerusform>
        <numerusform>Powiel {n} wiersze</numerusform>
        <numerusform>Powiel {n} wierszy</numerusform>
      </translation>
    </message>
    <message>
      <source>Paste rows from a spreadsheet. Grey values apply until you type others.</source>
      <translation>Wklej wiersze z arkusza. Szare wartości obowiązują, dopóki nie wpiszesz innych.</translation>
    </message>
    <message>
      <source>Type a machine's name</source>
      <translation>Wpisz nazwę maszyny</translation>
    </message>
    <message>
      <source>(any other)</source>
      <translation>(każda inna)</translation>
    </message>
    <message>
      <source>(no family)</source>
      <translation>(bez rodziny)</translation>
    </message>
    <message>
      <source>Copy the families' names both above and on the left.</source>
      <translation>Skopiuj nazwy rodzin zarówno u góry, jak i po lewej.</translation>
    </message>
    <message>
      <source>The first row may be names or times. Copy names, with a word in the corner.</source>
      <translation>Pierwszy wiersz może zawierać nazwy albo czasy. Skopiuj nazwy, z dowolnym słowem w narożniku.</translation>
    </message>
    <message>
      <source>A row or a column has no family's name.</source>
      <translation>W wierszu lub kolumnie brakuje nazwy rodziny.</translation>
    </message>
    <message>
      <source>{name} is named twice.</source>
      <translation>Nazwa {name} występuje dwa razy.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Wklej</translation>
    </message>
    <message>
      <source>Change a changeover</source>
      <translation>Zmień przezbrojenie</translation>
    </message>
    <message>
      <source>Any changeover</source>
      <translation>Każde przezbrojenie</translation>
    </message>
    <message>
      <source>Clear this station</source>
      <translation>Wyczyść to stanowisko</translation>
    </message>
    <message>
      <source>Any changeover takes</source>
      <translation>Każde przezbrojenie trwa</translation>
    </message>
    <message>
      <source>{unit}, unless the grid says otherwise.</source>
      <translation>{unit}, chyba że tabela podaje inaczej.</translation>
    </message>
    <message>
      <source>No operation at this station has a family yet, so nothing is ever changed over. Give them one in the column Family.</source>
      <translation>Żadna operacja na tym stanowisku nie ma jeszcze rodziny, więc nie ma przezbrojeń. Wpisz ją w kolumnie Rodzina.</translation>
    </message>
    <message>
      <source>From the family on the left to the one above. Italic times apply until you type others. A unit starts with no family. You can paste a matrix, with or without its names.</source>
      <translation>Z rodziny po lewej na rodzinę u góry. Czasy pisane kursywą obowiązują, dopóki nie wpiszesz innych. Maszyna zaczyna bez rodziny. Możesz wkleić macierz, z nazwami lub bez.</translation>
    </message>
    <message>
      <source>The block had no names, so it follows the grid's order.</source>
      <translation>Blok nie miał nazw, więc wklejono go w kolejności tabeli.</translation>
    </message>
    <message>
      <source>The times were placed by the families' names.</source>
      <translation>Czasy rozmieszczono według nazw rodzin.</translation>
    </message>
    <message numerus="yes">
      <source>{n} of them have no operation at this station, such as {name}.</source>
      <comment>No operation at this station has the family {name}.</comment>
      <translation>
        <numerusform>Żadna operacja na tym stanowisku nie ma rodziny {name}.</numerusform>
        <numerusform>{n} z nich nie mają operacji na tym stanowisku, na przykład {name}.</numerusform>
        <numerusform>{n} z nich nie ma operacji na tym stanowisku, na przykład {name}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The block does not fit from the cursor on. Copy it with the families' names, and a word in the corner if they are numbers.</source>
      <translation>Blok nie mieści się od miejsca kursora. Skopiuj go z nazwami rodzin, a jeśli są to liczby, także z dowolnym słowem w narożniku.</translation>
    </message>
    <message>
      <source>Late fee of {name}</source>
      <translation>Kara za opóźnienie: {name}</translation>
    </message>
    <message>
      <source>Running cost of {name}</source>
      <translation>Koszt eksploatacji: {name}</translation>
    </message>
    <message>
      <source>A fixed sum, or rates that change</source>
      <translation>Stała kwota lub zmienne stawki</translation>
    </message>
    <message>
      <source>Change {what}</source>
      <translation>Zmień: {what}</translation>
    </message>
    <message>
      <source>The chart is drawn once all the figures are right.</source>
      <translation>Wykres pojawi się, gdy wszystkie liczby będą poprawne.</translation>
    </message>
    <message>
      <source>Late by [{unit}]</source>
      <translation>Opóźnienie [{unit}]</translation>
    </message>
    <message>
      <source>Busy time of one unit [{unit}]</source>
      <translation>Czas pracy egzemplarza [{unit}]</translation>
    </message>
    <message>
      <source>Time of one operation [{unit}]</source>
      <translation>Czas jednej operacji [{unit}]</translation>
    </message>
    <message>
      <source>Cost curve</source>
      <translation>Krzywa kosztu</translation>
    </message>
    <message>
      <source>{rate} from {time}</source>
      <translation>{rate} od {time}</translation>
    </message>
    <message>
      <source>More rates</source>
      <translation>Więcej stawek</translation>
    </message>
    <message>
      <source>Add a rate</source>
      <translation>Dodaj stawkę</translation>
    </message>
    <message>
      <source>Fixed sum [{currency}]</source>
      <translation>Stała kwota [{currency}]</translation>
    </message>
    <message>
      <source>From [{unit}]</source>
      <translation>Od [{unit}]</translation>
    </message>
    <message>
      <source>Rate [{unit}]</source>
      <translation>Stawka [{unit}]</translation>
    </message>
    <message>
      <source>Start of a rate</source>
      <translation>Początek stawki</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Stawka</translation>
    </message>
    <message>
      <source>Remove this rate</source>
      <translation>Usuń tę stawkę</translation>
    </message>
    <message>
      <source>Remove a rate</source>
      <translation>Usuń stawkę</translation>
    </message>
    <message>
      <source>No running cost</source>
      <translation>Bez kosztu eksploatacji</translation>
    </message>
    <message>
      <source>One rate</source>
      <translation>Jedna stawka</translation>
    </message>
    <message>
      <source>Only this machine's price counts. Add power, tools or wages as a running cost.</source>
      <translation>Liczy się tylko cena tej maszyny. Energię, narzędzia lub płace dodaj jako koszt eksploatacji.</translation>
    </message>
    <message>
      <source>Type what one unit of this machine costs while it works.</source>
      <translation>Wpisz koszt pracy jednego egzemplarza tej maszyny.</translation>
    </message>
    <message>
      <source>Must be on time</source>
      <translation>Musi być na czas</translation>
    </message>
    <message>
      <source>A fee at one rate</source>
      <translation>Kara według stawki</translation>
    </message>
    <message>
      <source>The due date must be kept. With a fee, the job may be late if that is cheaper.</source>
      <translation>Terminu trzeba dotrzymać. Z karą zlecenie może się spóźnić, jeśli tak jest taniej.</translation>
    </message>
    <message>
      <source>Type what lateness costs. Until then the due date must be kept.</source>
      <translation>Wpisz koszt opóźnienia. Bez niego terminu zlecenia trzeba dotrzymać.</translation>
    </message>
    <message>
      <source>Every job must be done by the deadline. With a late fee, a plan may finish later if that saves more on machines than it costs.</source>
      <translation>Każde zlecenie musi być gotowe w terminie. Z karą plan może skończyć się później, jeśli oszczędność na maszynach ją przewyższy.</translation>
    </message>
    <message>
      <source>Type what lateness costs. Until then the deadline must be kept.</source>
      <translation>Wpisz koszt opóźnienia. Bez niego terminu trzeba dotrzymać.</translation>
    </message>
    <message numerus="yes">
      <source>{n} errors</source>
      <comment>{n} error</comment>
      <translation>
        <numerusform>{n} błąd</numerusform>
        <numerusform>{n} błędy</numerusform>
        <numerusform>{n} błędów</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} warnings</source>
      <comment>{n} warning</comment>
      <translation>
        <numerusform>{n} ostrzeżenie</numerusform>
        <numerusform>{n} ostrzeżenia</numerusform>
        <numerusform>{n} ostrzeżeń</numerusform>
      </translation>
    </message>
    <message>
      <source>No errors</source>
      <translation>Brak błędów</translation>
    </message>
    <message>
      <source>Errors and warnings</source>
      <translation>Błędy i ostrzeżenia</translation>
    </message>
    <message>
      <source>Hide the list</source>
      <translation>Ukryj listę</translation>
    </message>
    <message>
      <source>Click one to go to it, or press F8 for the next.</source>
      <translation>Kliknij błąd, aby do niego przejść. F8 prowadzi do następnego.</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Kroki</translation>
    </message>
    <message>
      <source>The number of operations.</source>
      <translation>Liczba operacji.</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Praca</translation>
    </message>
    <message>
      <source>Set-up and run time of the whole lot, on machines of speed 1.</source>
      <translation>Czas przygotowania i obróbki całej partii na maszynach o szybkości 1.</translation>
    </message>
    <message numerus="yes">
      <source>{n} jobs needed what was removed, and no longer wait for it.</source>
      <comment>{n} job needed what was removed, and no longer waits for it.</comment>
      <translation>
        <numerusform>{n} zlecenie wymagało tego, co usunięto, i już na to nie czeka.</numerusform>
        <numerusform>{n} zlecenia wymagały tego, co usunięto, i już na to nie czekają.</numerusform>
        <numerusform>{n} zleceń wymagało tego, co usunięto, i już na to nie czeka.</numerusform>
      </translation>
    </message>
    <message>
      <source>Type working time or, with a calendar, a date.</source>
      <translation>Wpisz czas roboczy albo, jeśli jest kalendarz, datę.</translation>
    </message>
    <message>
      <source>Type a rate, such as 50/h. Right-click for a fixed sum or rates that change.</source>
      <translation>Wpisz stawkę, np. 50/h. Prawym przyciskiem podasz stałą kwotę lub zmienne stawki.</translation>
    </message>
    <message>
      <source>Put a semicolon between names.</source>
      <translation>Nazwy oddzielaj średnikiem.</translation>
    </message>
    <message>
      <source>How many of the station's machines have a time and are not barred.</source>
      <translation>Ile maszyn stanowiska ma określony czas i nie jest wykluczonych.</translation>
    </message>
    <message>
      <source>A new name makes a new job. An empty cell continues the job above.</source>
      <translation>Nowa nazwa tworzy nowe zlecenie. Pusta komórka oznacza dalszy ciąg zlecenia powyżej.</translation>
    </message>
    <message>
      <source>Jobs</source>
      <translation>Zlecenia</translation>
    </message>
    <message>
      <source>Type to add a job</source>
      <translation>Wpisz zlecenie</translation>
    </message>
    <message>
      <source>A job is a lot of like pieces. Type here, or paste from a spreadsheet. For due dates and more, click Columns.</source>
      <translation>Zlecenie to partia jednakowych sztuk. Pisz tutaj albo wklej z arkusza. Terminy zleceń i inne dane dodasz przyciskiem Kolumny.</translation>
    </message>
    <message>
      <source>Type to add a step</source>
      <translation>Wpisz krok</translation>
    </message>
    <message>
      <source>All operations</source>
      <translation>Wszystkie operacje</translation>
    </message>
    <message>
      <source>Type or paste a job's name</source>
      <translation>Wpisz lub wklej nazwę zlecenia</translation>
    </message>
    <message>
      <source>Paste a whole routing here. A new job name makes a new job.</source>
      <translation>Wklej tutaj całą marszrutę. Nowa nazwa zlecenia tworzy nowe zlecenie.</translation>
    </message>
    <message>
      <source>Time on each machine</source>
      <translation>Czas na każdej maszynie</translation>
    </message>
    <message>
      <source>Job by job</source>
      <translation>Według zleceń</translation>
    </message>
    <message>
      <source>Back to the jobs</source>
      <translation>Wróć do zleceń</translation>
    </message>
    <message>
      <source>Full width</source>
      <translation>Cała szerokość</translation>
    </message>
    <message>
      <source>Hide the operations, to see more columns.</source>
      <translation>Ukryj operacje, aby zobaczyć więcej kolumn.</translation>
    </message>
    <message>
      <source>Their operations are replaced with these.</source>
      <translation>Ich operacje zostaną zastąpione tymi.</translation>
    </message>
    <message>
      <source>Late fee in detail…</source>
      <translation>Szczegóły kary za opóźnienie…</translation>
    </message>
    <message>
      <source>Changeovers…</source>
      <translation>Przezbrojenia…</translation>
    </message>
    <message>
      <source>Add a job first, or choose All operations to paste a whole routing.</source>
      <translation>Najpierw dodaj zlecenie lub wybierz „Wszystkie operacje”, aby wkleić całą marszrutę.</translation>
    </message>
    <message>
      <source>Operations of {job}</source>
      <translation>Operacje zlecenia {job}</translation>
    </message>
    <message>
      <source>Steps run from top to bottom. Type a time as 1.5, 1:30 or 90 min.</source>
      <translation>Kroki biegną z góry na dół. Czas wpisuj jako 1,5 lub 1:30 albo 90 min.</translation>
    </message>
    <message numerus="yes">
      <source>Apply to {n} other jobs of this part</source>
      <comment>Apply to {n} other job of this part</comment>
      <translation>
        <numerusform>Zastosuj do {n} innego zlecenia tej części</numerusform>
        <numerusform>Zastosuj do {n} innych zleceń tej części</numerusform>
        <numerusform>Zastosuj do {n} innych zleceń tej części</numerusform>
      </translation>
    </message>
    <message>
      <source>Apply to the part</source>
      <translation>Zastosuj do części</translation>
    </message>
    <message numerus="yes">
      <source>The operations of {n} jobs were replaced. Undo brings them back.</source>
      <comment>The operations of {n} job were replaced. Undo brings them back.</comment>
      <translation>
        <numerusform>Zastąpiono operacje {n} zlecenia. Cofnij je przywraca.</numerusform>
        <numerusform>Zastąpiono operacje {n} zleceń. Cofnij je przywraca.</numerusform>
        <numerusform>Zastąpiono operacje {n} zleceń. Cofnij je przywraca.</numerusform>
      </translation>
    </message>
    <message>
      <source>Choose an operation to see its machines.</source>
      <translation>Wybierz operację, aby zobaczyć jej maszyny.</translation>
    </message>
    <message>
      <source>Time on each machine: {job}, step {step}</source>
      <translation>Czas na każdej maszynie: {job}, krok {step}</translation>
    </message>
    <message>
      <source>Italic times are computed: type over them. Untick a machine to bar it.</source>
      <translation>Czasy pisane kursywą są wyliczone: można je nadpisać. Odznacz maszynę, aby ją wykluczyć.</translation>
    </message>
    <message>
      <source>No machine at {station} yet.</source>
      <translation>Stanowisko {station} nie ma jeszcze maszyny.</translation>
    </message>
    <message>
      <source>Add a machine at {station}</source>
      <translation>Dodaj maszynę na stanowisku {station}</translation>
    </message>
    <message>
      <source>Add a machine</source>
      <translation>Dodaj maszynę</translation>
    </message>
    <message>
      <source>Set-up plus all pieces at the machine's efficiency, rounded up to the time step. A supplier's lead time is included.</source>
      <translation>Przygotowanie i wszystkie sztuki przy wydajności maszyny, zaokrąglone w górę do kroku czasu. Obejmuje czas realizacji u kooperanta.</translation>
    </message>
    <message>
      <source>Allowed</source>
      <translation>Dozwolona</translation>
    </message>
    <message>
      <source>Untick to bar the machine from this operation.</source>
      <translation>Odznacz, aby wykluczyć maszynę z tej operacji.</translation>
    </message>
    <message>
      <source>It follows from the speed until you type a time. The Delete key clears yours.</source>
      <translation>Wynika z szybkości, dopóki nie wpiszesz czasu. Klawisz Delete usuwa wpisany czas.</translation>
    </message>
    <message>
      <source>Whole lot</source>
      <translation>Cała partia</translation>
    </message>
    <message>
      <source>barred</source>
      <translation>wykluczona</translation>
    </message>
    <message>
      <source>no time</source>
      <translation>brak czasu</translation>
    </message>
    <message>
      <source>Type to add a row</source>
      <translation>Wpisz, aby dodać wiersz</translation>
    </message>
    <message>
      <source>This value applies until you type another.</source>
      <translation>Ta wartość obowiązuje, dopóki nie wpiszesz innej.</translation>
    </message>
    <message>
      <source>Change {column}</source>
      <translation>Zmień: {column}</translation>
    </message>
    <message numerus="yes">
      <source>{n} cells could not be read. The first: {cause}</source>
      <comment>{cause}</comment>
      <translation>
        <numerusform>{cause}</numerusform>
        <numerusform>Nie udało się odczytać {n} komórek. Pierwsza: {cause}</numerusform>
        <numerusform>Nie udało się odczytać {n} komórek. Pierwsza: {cause}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Insert {n} rows</source>
      <comment>Insert a row</comment>
      <translation>
        <numerusform>Wstaw wiersz</numerusform>
        <numerusform>Wstaw {n} wiersze</numerusform>
        <numerusform>Wstaw {n} wierszy</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Remove {n} rows</source>
      <comment>Remove a row</comment>
      <translation>
        <numerusform>Usuń wiersz</numerusform>
        <numerusform>Usuń {n} wiersze</numerusform>
        <numerusform>Usuń {n} wierszy</numerusform>
      </translation>
    </message>
    <message>
      <source>Rows cannot be moved while the table is sorted or filtered.</source>
      <translation>Nie można przenosić wierszy, gdy tabela jest posortowana lub filtrowana.</translation>
    </message>
    <message numerus="yes">
      <source>Move {n} rows</source>
      <comment>Move a row</comment>
      <translation>
        <numerusform>Przenieś wiersz</numerusform>
        <numerusform>Przenieś {n} wiersze</numerusform>
        <numerusform>Przenieś {n} wierszy</numerusform>
      </translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtr</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Kolumny</translation>
    </message>
    <message>
      <source>The filter shows {shown} of {total}.</source>
      <translation>Filtr pokazuje {shown} z {total}.</translation>
    </message>
    <message>
      <source>Only the view is sorted. The numbers on the left give the real order.</source>
      <translation>Posortowany jest tylko widok. Rzeczywistą kolejność podają numery po lewej.</translation>
    </message>
    <message>
      <source>{header} is not in this column's unit. Import the sheet to have it converted.</source>
      <translation>Nagłówek {header} podaje inną jednostkę niż ta kolumna. Zaimportuj arkusz, aby przeliczyć wartości.</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Wytnij</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopiuj</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Wyczyść</translation>
    </message>
    <message>
      <source>Fill down</source>
      <translation>Wypełnij w dół</translation>
    </message>
    <message>
      <source>Insert row</source>
      <translation>Wstaw wiersz</translation>
    </message>
    <message>
      <source>Duplicate rows</source>
      <translation>Powiel wiersze</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Usuń wiersze</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Przenieś w górę</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>Przenieś w dół</translation>
    </message>
    <message>
      <source>The first row was read as the columns' names.</source>
      <translation>Pierwszy wiersz odczytano jako nazwy kolumn.</translation>
    </message>
    <message>
      <source>Left out: {names}.</source>
      <translation>Pominięto: {names}.</translation>
    </message>
    <message numerus="yes">
      <source>{n} cells were not pasted: they fell outside the editable columns.</source>
      <comment>One cell was not pasted: it fell outside the editable columns.</comment>
      <translation>
        <numerusform>Nie wklejono jednej komórki: wypadła poza edytowalne kolumny.</numerusform>
        <numerusform>Nie wklejono {n} komórek: wypadły poza edytowalne kolumny.</numerusform>
        <numerusform>Nie wklejono {n} komórek: wypadły poza edytowalne kolumny.</numerusform>
      </translation>
    </message>
    <message>
      <source>Sort the view, lowest first</source>
      <translation>Sortuj widok rosnąco</translation>
    </message>
    <message>
      <source>Sort the view, highest first</source>
      <translation>Sortuj widok malejąco</translation>
    </message>
    <message>
      <source>Show in the real order</source>
      <translation>Pokaż rzeczywistą kolejność</translation>
    </message>
    <message>
      <source>The jobs have due dates, so a deadline is optional. If you give one, both apply. The late fee below is for the deadline only: each job has its own.</source>
      <translation>Zlecenia mają własne terminy, więc wspólny termin nie jest wymagany. Jeśli go podasz, obowiązują oba. Kara poniżej dotyczy tylko wspólnego terminu: każde zlecenie ma własną.</translation>
    </message>
    <message>
      <source>The costs of extra shifts do not follow the dates. If you move a date, price them again with "Let the plan choose shifts".</source>
      <translation>Koszty dodatkowych zmian nie zależą od terminów. Jeśli przesuniesz termin, wyceń je ponownie przyciskiem „Niech plan dobierze zmiany”.</translation>
    </message>
    <message>
      <source>A due date for each job…</source>
      <translation>Osobny termin dla każdego zlecenia…</translation>
    </message>
    <message>
      <source>a date, or working time</source>
      <translation>data lub czas roboczy</translation>
    </message>
    <message>
      <source>By when must the last job be done?</source>
      <translation>Do kiedy ma być gotowe ostatnie zlecenie?</translation>
    </message>
    <message>
      <source>No plan can be on time: job {job} cannot end before {time}, even on the fastest machines.</source>
      <translation>Żaden plan nie dotrzyma terminu: nawet na najszybszych maszynach najwcześniejsze zakończenie zlecenia {job} to {time}.</translation>
    </message>
    <message>
      <source>The longest job, {job}, cannot end before {time}, even on the fastest machines.</source>
      <translation>Nawet na najszybszych maszynach najwcześniejsze zakończenie najdłuższego zlecenia ({job}) to {time}.</translation>
    </message>
    <message>
      <source>{date},
after {time} of working time</source>
      <translation>{date},
po {time} czasu roboczego</translation>
    </message>
    <message>
      <source>{unit} of working time,
until {date}</source>
      <translation>{unit} czasu roboczego,
do {date}</translation>
    </message>
    <message>
      <source>{unit} of working time</source>
      <translation>{unit} czasu roboczego</translation>
    </message>
    <message>
      <source>For how many years do you plan?</source>
      <translation>Na ile lat planujesz?</translation>
    </message>
    <message>
      <source>What is your interest rate, in % a year?</source>
      <translation>Jaką stopę procentową przyjąć, w % rocznie?</translation>
    </message>
    <message>
      <source>How many order books like this one make a year?</source>
      <translation>Ile takich portfeli zleceń przypada na rok?</translation>
    </message>
    <message>
      <source>A price is paid once, and a lease each year. Running costs, shifts, suppliers and late fees come again with every order book. A plan's cost is their present value.</source>
      <translation>Cenę płaci się raz, a leasing co roku. Eksploatacja, zmiany, kooperanci i kary wracają z każdym portfelem zleceń. Koszt planu to ich wartość bieżąca.</translation>
    </message>
    <message>
      <source>In today's money, a yearly cost counts {annuity} times, and an order book's costs {weight} times.</source>
      <translation>W dzisiejszych pieniądzach koszt roczny mnoży się przez {annuity}, a koszty portfela przez {weight}.</translation>
    </message>
    <message>
      <source>This one spans {weeks} of a year's 52 weeks, so about {count} make a year.</source>
      <translation>Ten obejmuje {weeks} z 52 tygodni roku, więc na rok przypada ich około {count}.</translation>
    </message>
    <message>
      <source>A week is taken to have {hours} working hours.</source>
      <translation>Przyjęto {hours} h pracy w tygodniu.</translation>
    </message>
    <message>
      <source>Use {count} a year</source>
      <translation>Przyjmij {count} rocznie</translation>
    </message>
    <message>
      <source>such as EUR</source>
      <translation>np. PLN</translation>
    </message>
    <message>
      <source>Add machines to the catalog, and give each its cost of running here.</source>
      <translation>Dodaj maszyny do katalogu, a tutaj podaj koszt eksploatacji każdej z nich.</translation>
    </message>
    <message>
      <source>Has an error</source>
      <translation>Zawiera błąd</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Sekundy</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minuty</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Godziny</translation>
    </message>
    <message>
      <source>A working day has no fixed length. Remove the calendar first.</source>
      <translation>Dzień roboczy nie ma stałej długości. Najpierw usuń kalendarz.</translation>
    </message>
    <message>
      <source>A calendar cannot count in days.</source>
      <translation>Kalendarz nie może liczyć w dniach.</translation>
    </message>
    <message>
      <source>Convert the time unit</source>
      <translation>Przelicz jednostkę czasu</translation>
    </message>
    <message>
      <source>Relabel the time unit</source>
      <translation>Zmień nazwę jednostki czasu</translation>
    </message>
    <message>
      <source>Change the time unit</source>
      <translation>Zmień jednostkę czasu</translation>
    </message>
    <message>
      <source>Converting keeps what they mean.
Relabelling keeps the figures, so {before} becomes {after}.</source>
      <translation>Przeliczenie zachowuje ich znaczenie.
Zmiana nazwy zachowuje liczby, więc zamiast {before} będzie {after}.</translation>
    </message>
    <message>
      <source>Working hours in a day</source>
      <translation>Godziny robocze w dniu</translation>
    </message>
    <message>
      <source>Only relabel</source>
      <translation>Zmień tylko nazwę</translation>
    </message>
    <message>
      <source>Convert the times and rates, or only relabel them?</source>
      <translation>Przeliczyć czasy i stawki czy zmienić tylko nazwę jednostki?</translation>
    </message>
    <message>
      <source>Every figure converts exactly.</source>
      <translation>Wszystkie liczby przeliczają się dokładnie.</translation>
    </message>
    <message>
      <source>Convert and round</source>
      <translation>Przelicz i zaokrąglij</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>Przelicz</translation>
    </message>
    <message numerus="yes">
      <source>{n} entries are no valid numbers and stay as they are. The first is {place}.</source>
      <comment>{n} entry is no valid number and stays as it is: {place}.</comment>
      <translation>
        <numerusform>{n} wpis nie jest poprawną liczbą i pozostanie bez zmian: {place}.</numerusform>
        <numerusform>{n} wpisy nie są poprawnymi liczbami i pozostaną bez zmian. Pierwszy: {place}.</numerusform>
        <numerusform>{n} wpisów nie jest poprawnymi liczbami i pozostanie bez zmian. Pierwszy: {place}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} figures have no exact decimal in the new unit and would be rounded, such as:</source>
      <comment>{n} figure has no exact decimal in the new unit and would be rounded:</comment>
      <translation>
        <numerusform>{n} liczba nie ma dokładnego zapisu dziesiętnego w nowej jednostce i zostanie zaokrąglona:</numerusform>
        <numerusform>{n} liczby nie mają dokładnego zapisu dziesiętnego w nowej jednostce i zostaną zaokrąglone, np.:</numerusform>
        <numerusform>{n} liczb nie ma dokładnego zapisu dziesiętnego w nowej jednostce i zostanie zaokrąglonych, np.:</numerusform>
      </translation>
    </message>
    <message>
      <source>Costs, and a plan that only just meets the deadline, may change slightly.</source>
      <translation>Koszty oraz plan, który ledwo mieści się w terminie, mogą się nieco zmienić.</translation>
    </message>
    <message>
      <source>date or {unit}</source>
      <translation>data lub {unit}</translation>
    </message>
    <message>
      <source>per {unit}</source>
      <translation>za {unit}</translation>
    </message>
    <message>
      <source>{unit}, or type 50/h</source>
      <translation>{unit} albo wpisz 50/h</translation>
    </message>
    <message>
      <source>Export the project</source>
      <translation>Eksportuj projekt</translation>
    </message>
    <message>
      <source>project</source>
      <translation>projekt</translation>
    </message>
    <message>
      <source>There are no jobs to export yet.</source>
      <translation>Nie ma jeszcze zleceń do eksportu.</translation>
    </message>
    <message>
      <source>Export the routings</source>
      <translation>Eksportuj marszruty</translation>
    </message>
    <message>
      <source>There are no machines to export yet.</source>
      <translation>Nie ma jeszcze maszyn do eksportu.</translation>
    </message>
    <message>
      <source>Export the catalog</source>
      <translation>Eksportuj katalog</translation>
    </message>
    <message>
      <source>catalog</source>
      <translation>katalog</translation>
    </message>
    <message>
      <source>Export a blank template</source>
      <translation>Eksportuj pusty szablon</translation>
    </message>
    <message>
      <source>machsel template</source>
      <translation>szablon machsel</translation>
    </message>
    <message>
      <source>The schedule as CSV</source>
      <translation>Harmonogram jako CSV</translation>
    </message>
    <message>
      <source>The purchases as CSV</source>
      <translation>Zakupy jako CSV</translation>
    </message>
    <message>
      <source>The load as CSV</source>
      <translation>Obciążenie jako CSV</translation>
    </message>
    <message>
      <source>The orders as CSV</source>
      <translation>Zlecenia jako CSV</translation>
    </message>
    <message>
      <source>Export the plan</source>
      <translation>Eksportuj plan</translation>
    </message>
    <message>
      <source>Export the Gantt chart</source>
      <translation>Eksportuj wykres Gantta</translation>
    </message>
    <message>
      <source>Gantt chart</source>
      <translation>Wykres Gantta</translation>
    </message>
    <message>
      <source>Export the graph</source>
      <translation>Eksportuj graf</translation>
    </message>
    <message>
      <source>graph</source>
      <translation>graf</translation>
    </message>
    <message>
      <source>Export the curve</source>
      <translation>Eksportuj krzywą</translation>
    </message>
    <message>
      <source>price of time</source>
      <translation>cena czasu</translation>
    </message>
    <message>
      <source>There is no curve for the project as it now is.</source>
      <translation>Nie ma krzywej dla projektu w obecnej postaci.</translation>
    </message>
    <message>
      <source>Trace it on the Decide page.</source>
      <translation>Wyznacz ją na stronie „Decyzja”.</translation>
    </message>
    <message>
      <source>Press Solve (F5) to find one.</source>
      <translation>Naciśnij „Rozwiąż” (F5), aby go znaleźć.</translation>
    </message>
    <message>
      <source>There is no plan to export yet.</source>
      <translation>Nie ma jeszcze planu do eksportu.</translation>
    </message>
    <message>
      <source>The project has changed since the plan was made. Solve again first.</source>
      <translation>Projekt zmienił się od utworzenia planu. Najpierw rozwiąż ponownie.</translation>
    </message>
    <message>
      <source>The plan is out of date.</source>
      <translation>Plan jest nieaktualny.</translation>
    </message>
    <message>
      <source>CSV text</source>
      <translation>Tekst CSV</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Skoroszyt programu Excel</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>Obraz PNG</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Rysunek SVG</translation>
    </message>
    <message>
      <source>Only the critical path and its neighbours are shown.</source>
      <translation>Pokazano tylko ścieżkę krytyczną i sąsiednie operacje.</translation>
    </message>
    <message>
      <source>{file} already exists. If you replace it, it is lost.</source>
      <translation>Plik {file} już istnieje. Jeśli go zastąpisz, zostanie utracony.</translation>
    </message>
    <message>
      <source>&amp;Replace</source>
      <translation>Za&amp;stąp</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Anuluj</translation>
    </message>
    <message>
      <source>Writing {file}…</source>
      <translation>Zapisywanie pliku {file}…</translation>
    </message>
    <message>
      <source>Exported to {file}</source>
      <translation>Wyeksportowano do pliku {file}</translation>
    </message>
    <message>
      <source>{file} could not be written.</source>
      <translation>Nie udało się zapisać pliku {file}.</translation>
    </message>
    <message>
      <source>If another program has the file open, close it. Or choose another place.</source>
      <translation>Jeśli plik jest otwarty w innym programie, zamknij go. Możesz też wybrać inne miejsce.</translation>
    </message>
    <message>
      <source>Tutorial</source>
      <translation>Samouczek</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>Zadania</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Dokumentacja</translation>
    </message>
    <message>
      <source>Internals</source>
      <translation>Budowa programu</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Spis treści</translation>
    </message>
    <message>
      <source>The machsel manual</source>
      <translation>Podręcznik machsel</translation>
    </message>
    <message>
      <source>Find in the manual</source>
      <translation>Szukaj w podręczniku</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Wstecz</translation>
    </message>
    <message>
      <source>Find next</source>
      <translation>Znajdź następny</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Zamknij</translation>
    </message>
    <message>
      <source>The manual is missing from {folder}.</source>
      <translation>Brak podręcznika w folderze {folder}.</translation>
    </message>
    <message>
      <source>This link leads out of the manual: {link}</source>
      <translation>Ten odnośnik prowadzi poza podręcznik: {link}</translation>
    </message>
    <message>
      <source>This page is in English only.</source>
      <translation>Ta strona jest dostępna tylko po angielsku.</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>Niczego nie znaleziono.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Siatka</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Nieużywana</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Brak</translation>
    </message>
    <message>
      <source>C&amp;ontents</source>
      <translation>Zawar&amp;tość</translation>
    </message>
    <message>
      <source>Sha&amp;pe</source>
      <translation>&amp;Układ</translation>
    </message>
    <message>
      <source>&amp;Header row</source>
      <translation>&amp;Wiersz nagłówka</translation>
    </message>
    <message>
      <source>Time &amp;unit</source>
      <translation>&amp;Jednostka czasu</translation>
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation>Kropka: 1.5</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>Przecinek: 1,5</translation>
    </message>
    <message>
      <source>&amp;Decimal mark</source>
      <translation>&amp;Separator dziesiętny</translation>
    </message>
    <message>
      <source>{choice} (auto)</source>
      <translation>{choice} (auto)</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatycznie</translation>
    </message>
    <message>
      <source>Other shi&amp;fts</source>
      <translation>Inne z&amp;miany</translation>
    </message>
    <message>
      <source>Work &amp;starts on</source>
      <translation>P&amp;oczątek pracy</translation>
    </message>
    <message>
      <source>&amp;Late fee for each order</source>
      <translation>&amp;Kara za opóźnienie zlecenia</translation>
    </message>
    <message>
      <source>Without a fee, every due date must be kept.</source>
      <translation>Bez kary każdy termin musi być dotrzymany.</translation>
    </message>
    <message>
      <source>must be more than 0, or left empty</source>
      <translation>musi być liczbą większą od 0; pole można też zostawić puste</translation>
    </message>
    <message>
      <source>&amp;Import</source>
      <translation>&amp;Importuj</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Wczytywanie…</translation>
    </message>
    <message>
      <source>The import failed, and nothing has changed.</source>
      <translation>Import się nie powiódł i niczego nie zmieniono.</translation>
    </message>
    <message>
      <source>Import {file}</source>
      <translation>Import pliku {file}</translation>
    </message>
    <message>
      <source>Import from clipboard</source>
      <translation>Import ze schowka</translation>
    </message>
    <message>
      <source>&amp;Replace the open project's jobs</source>
      <translation>&amp;Zastąp zlecenia otwartego projektu</translation>
    </message>
    <message>
      <source>&amp;Replace the open project's machines</source>
      <translation>&amp;Zastąp maszyny otwartego projektu</translation>
    </message>
    <message>
      <source>&amp;Replace the open project's jobs and machines</source>
      <translation>&amp;Zastąp zlecenia i maszyny otwartego projektu</translation>
    </message>
    <message>
      <source>Make a &amp;new project</source>
      <translation>Utwórz &amp;nowy projekt</translation>
    </message>
    <message>
      <source>&amp;Add to the open project</source>
      <translation>&amp;Dodaj do otwartego projektu</translation>
    </message>
    <message>
      <source>Add a fil&amp;e…</source>
      <translation>Dodaj &amp;plik…</translation>
    </message>
    <message>
      <source>&amp;Guess again</source>
      <translation>&amp;Rozpoznaj ponownie</translation>
    </message>
    <message>
      <source>&amp;Mapping</source>
      <translation>M&amp;apowanie</translation>
    </message>
    <message>
      <source>&amp;Save to a file…</source>
      <translation>&amp;Zapisz do pliku…</translation>
    </message>
    <message>
      <source>&amp;Use one from a file…</source>
      <translation>&amp;Użyj zapisanego w pliku…</translation>
    </message>
    <message>
      <source>{file} could not be opened.</source>
      <translation>Nie udało się otworzyć pliku {file}.</translation>
    </message>
    <message>
      <source>Your last choices for tables with these headers are used.</source>
      <translation>Użyto ostatnich ustawień dla tabel z tymi nagłówkami.</translation>
    </message>
    <message>
      <source>{name} mapping</source>
      <translation>Mapowanie {name}</translation>
    </message>
    <message>
      <source>Save the mapping</source>
      <translation>Zapisz mapowanie</translation>
    </message>
    <message>
      <source>The mapping is saved as {file}.</source>
      <translation>Mapowanie zapisano jako {file}.</translation>
    </message>
    <message>
      <source>The mapping could not be saved.</source>
      <translation>Nie udało się zapisać mapowania.</translation>
    </message>
    <message>
      <source>Use a mapping</source>
      <translation>Użyj mapowania</translation>
    </message>
    <message>
      <source>The mapping {file} is used.</source>
      <translation>Użyto mapowania {file}.</translation>
    </message>
    <message>
      <source>The mapping {file} could not be used.</source>
      <translation>Nie udało się użyć mapowania {file}.</translation>
    </message>
    <message>
      <source>Mappings ({patterns})</source>
      <translation>Mapowania ({patterns})</translation>
    </message>
    <message>
      <source>Correct how the sheet is read, or fix the sheet and import it again.</source>
      <translation>Zmień sposób odczytu arkusza albo popraw go i zaimportuj ponownie.</translation>
    </message>
    <message numerus="yes">
      <source>The project will have {n} errors to fix before it can be solved.</source>
      <comment>The project will have {n} error to fix before it can be solved.</comment>
      <translation>
        <numerusform>Przed rozwiązaniem trzeba będzie poprawić {n} błąd w projekcie.</numerusform>
        <numerusform>Przed rozwiązaniem trzeba będzie poprawić {n} błędy w projekcie.</numerusform>
        <numerusform>Przed rozwiązaniem trzeba będzie poprawić {n} błędów w projekcie.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} notes</source>
      <comment>{n} note</comment>
      <translation>
        <numerusform>{n} uwaga</numerusform>
        <numerusform>{n} uwagi</numerusform>
        <numerusform>{n} uwag</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} skipped rows</source>
      <comment>{n} skipped row</comment>
      <translation>
        <numerusform>{n} pominięty wiersz</numerusform>
        <numerusform>{n} pominięte wiersze</numerusform>
        <numerusform>{n} pominiętych wierszy</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} questions to answer</source>
      <comment>{n} question to answer</comment>
      <translation>
        <numerusform>{n} pytanie bez odpowiedzi</numerusform>
        <numerusform>{n} pytania bez odpowiedzi</numerusform>
        <numerusform>{n} pytań bez odpowiedzi</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} assumptions to check</source>
      <comment>{n} assumption to check</comment>
      <translation>
        <numerusform>{n} założenie do sprawdzenia</numerusform>
        <numerusform>{n} założenia do sprawdzenia</numerusform>
        <numerusform>{n} założeń do sprawdzenia</numerusform>
      </translation>
    </message>
    <message>
      <source>Ready to import</source>
      <translation>Gotowe do importu</translation>
    </message>
    <message>
      <source>Errors, notes and skipped rows</source>
      <translation>Błędy, uwagi i pominięte wiersze</translation>
    </message>
    <message>
      <source>{place} was skipped ({cause})</source>
      <translation>pominięto {place} ({cause})</translation>
    </message>
    <message>
      <source>The clipboard could not be read.</source>
      <translation>Nie udało się odczytać schowka.</translation>
    </message>
    <message>
      <source>Copy the cells in your spreadsheet, with their header, and try again.</source>
      <translation>Skopiuj komórki z arkusza razem z nagłówkiem i spróbuj ponownie.</translation>
    </message>
    <message>
      <source>The clipboard holds no cells.</source>
      <translation>W schowku nie ma komórek.</translation>
    </message>
    <message>
      <source>Import a catalog</source>
      <translation>Importuj katalog</translation>
    </message>
    <message>
      <source>Import routings</source>
      <translation>Importuj marszruty</translation>
    </message>
    <message>
      <source>Import a file…</source>
      <translation>Importuj plik…</translation>
    </message>
    <message>
      <source>Are the routings in a spreadsheet or an ERP export?</source>
      <translation>Masz marszruty w arkuszu lub w eksporcie z ERP?</translation>
    </message>
    <message>
      <source>Are the machines and their prices in a spreadsheet?</source>
      <translation>Masz maszyny i ich ceny w arkuszu?</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Czas</translation>
    </message>
    <message>
      <source>Jobs: {jobs}</source>
      <translation>Zlecenia: {jobs}</translation>
    </message>
    <message>
      <source>Operations: {operations}</source>
      <translation>Operacje: {operations}</translation>
    </message>
    <message>
      <source>Stations: {stations}</source>
      <translation>Stanowiska: {stations}</translation>
    </message>
    <message>
      <source>Total work: {work}</source>
      <translation>Praca łącznie: {work}</translation>
    </message>
    <message>
      <source>Machine models: {models}</source>
      <translation>Modele maszyn: {models}</translation>
    </message>
    <message>
      <source>Their stations: {served}</source>
      <translation>Ich stanowiska: {served}</translation>
    </message>
    <message>
      <source>Owned units: {owned}</source>
      <translation>Posiadane egzemplarze: {owned}</translation>
    </message>
    <message>
      <source>Cells of the sheet</source>
      <translation>Komórki arkusza</translation>
    </message>
    <message>
      <source>About the time</source>
      <translation>Opis czasu</translation>
    </message>
    <message>
      <source>Row {row} is the header</source>
      <translation>Wiersz {row} jest nagłówkiem</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabele</translation>
    </message>
    <message>
      <source>This table is not read. To read it, choose its contents.</source>
      <translation>Ta tabela nie jest czytana. Aby ją wczytać, wybierz jej zawartość.</translation>
    </message>
    <message>
      <source>It is matched to the other tables by {keys}.</source>
      <translation>Z innymi tabelami łączy się przez: {keys}.</translation>
    </message>
    <message>
      <source>Click the head of a column to change what it is read as.</source>
      <translation>Kliknij nagłówek kolumny, aby zmienić sposób jej odczytu.</translation>
    </message>
    <message>
      <source>L&amp;anguage</source>
      <translation>Język (Lan&amp;guage)</translation>
    </message>
    <message>
      <source>As the &amp;system</source>
      <translation>Jak w &amp;systemie</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Raport</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Strona</translation>
    </message>
    <message>
      <source>&amp;Print…</source>
      <translation>&amp;Drukuj…</translation>
    </message>
    <message>
      <source>Save as P&amp;DF…</source>
      <translation>Zapisz jako PD&amp;F…</translation>
    </message>
    <message>
      <source>&amp;Back</source>
      <translation>&amp;Wstecz</translation>
    </message>
    <message>
      <source>&amp;Next</source>
      <translation>Da&amp;lej</translation>
    </message>
    <message>
      <source>For the manager</source>
      <translation>Dla kierownictwa</translation>
    </message>
    <message>
      <source>A page to sign, and a few behind it</source>
      <translation>Strona do podpisu i kilka stron uzasadnienia</translation>
    </message>
    <message>
      <source>For the shop floor</source>
      <translation>Dla produkcji</translation>
    </message>
    <message>
      <source>Work lists and route cards</source>
      <translation>Listy prac i przewodniki</translation>
    </message>
    <message>
      <source>Choose the sections</source>
      <translation>Wybrane części</translation>
    </message>
    <message>
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Letter</translation>
    </message>
    <message>
      <source>&amp;Enlarge</source>
      <translation>&amp;Powiększ</translation>
    </message>
    <message>
      <source>Laying out…</source>
      <translation>Układanie stron…</translation>
    </message>
    <message>
      <source>A draft, until the rest is worked out</source>
      <translation>Wersja robocza, do końca obliczeń</translation>
    </message>
    <message>
      <source>of {m}</source>
      <translation>z {m}</translation>
    </message>
    <message>
      <source>Choose a section.</source>
      <translation>Wybierz sekcję.</translation>
    </message>
    <message>
      <source>The request</source>
      <translation>Wniosek</translation>
    </message>
    <message>
      <source>Why these machines</source>
      <translation>Dlaczego te maszyny</translation>
    </message>
    <message>
      <source>Operations by machine</source>
      <translation>Operacje według maszyn</translation>
    </message>
    <message>
      <source>Work lists</source>
      <translation>Listy prac</translation>
    </message>
    <message>
      <source>Route cards</source>
      <translation>Przewodniki</translation>
    </message>
    <message>
      <source>Working out: {section}…</source>
      <translation>Obliczanie: {section}…</translation>
    </message>
    <message>
      <source>The printer did not take the pages.</source>
      <translation>Drukarka nie przyjęła stron.</translation>
    </message>
    <message>
      <source>The font {file} cannot be loaded. Install machsel again.</source>
      <translation>Nie można wczytać czcionki {file}. Zainstaluj program machsel ponownie.</translation>
    </message>
    <message>
      <source>Work it out again</source>
      <translation>Oblicz ponownie</translation>
    </message>
    <message>
      <source>The report could not be worked out.</source>
      <translation>Nie udało się wykonać obliczeń do raportu.</translation>
    </message>
    <message>
      <source>A cheaper plan turned up. Work it out again to report on it.</source>
      <translation>Znalazł się tańszy plan. Oblicz ponownie, aby raport dotyczył właśnie jego.</translation>
    </message>
    <message>
      <source>A cheaper plan was found, and the report is about that one.</source>
      <translation>Znaleziono tańszy plan i to jego dotyczy raport.</translation>
    </message>
    <message>
      <source>Some of it needs more time. Page one claims only what is known.</source>
      <translation>Część obliczeń wymaga więcej czasu. Pierwsza strona podaje tylko to, co wiadomo.</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Nowy projekt</translation>
    </message>
    <message>
      <source>Print preview</source>
      <translation>Podgląd wydruku</translation>
    </message>
    <message>
      <source>There is no plan to report on yet.</source>
      <translation>Nie ma jeszcze planu do raportu.</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>Dokument PDF</translation>
    </message>
    <message>
      <source>{project} report</source>
      <translation>{project} – raport</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Zapisz raport</translation>
    </message>
    <message>
      <source>Add one in the system's settings, or save the report as a PDF.</source>
      <translation>Dodaj ją w ustawieniach systemu albo zapisz raport jako PDF.</translation>
    </message>
    <message>
      <source>This computer has no printer.</source>
      <translation>Na tym komputerze nie ma drukarki.</translation>
    </message>
    <message>
      <source>The report has none of the chosen pages.</source>
      <translation>Raport nie zawiera żadnej z wybranych stron.</translation>
    </message>
    <message numerus="yes">
      <source>Sent {n} pages to the printer.</source>
      <comment>Sent {n} page to the printer.</comment>
      <translation>
        <numerusform>Wysłano {n} stronę do drukarki.</numerusform>
        <numerusform>Wysłano {n} strony do drukarki.</numerusform>
        <numerusform>Wysłano {n} stron do drukarki.</numerusform>
      </translation>
    </message>
    <message>
      <source>The report could not be printed.</source>
      <translation>Nie udało się wydrukować raportu.</translation>
    </message>
    <message>
      <source>Printing…</source>
      <translation>Drukowanie…</translation>
    </message>
    <message>
      <source>page {n} of {m}</source>
      <translation>strona {n} z {m}</translation>
    </message>
    <message>
      <source>machsel {version} · method {method} · seed {seed}</source>
      <translation>machsel {version} · metoda {method} · ziarno {seed}</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>brak danych</translation>
    </message>
    <message>
      <source>No request can be made yet</source>
      <translation>Nie można jeszcze złożyć wniosku</translation>
    </message>
    <message>
      <source>Capital request</source>
      <translation>Wniosek inwestycyjny</translation>
    </message>
    <message>
      <source>Request for capacity, with no purchase</source>
      <translation>Wniosek o większe zdolności, bez zakupu</translation>
    </message>
    <message>
      <source>No purchase is requested</source>
      <translation>Bez wniosku o zakup</translation>
    </message>
    <message>
      <source>{figure}, not proven</source>
      <translation>{figure}, bez dowodu</translation>
    </message>
    <message>
      <source>Orders on time, as planned</source>
      <translation>Zlecenia na czas według planu</translation>
    </message>
    <message>
      <source>Finish, as planned</source>
      <translation>Koniec według planu</translation>
    </message>
    <message>
      <source>Chance of keeping every date, if times vary by {spread}</source>
      <translation>Szansa dotrzymania terminów przy wahaniach czasów o {spread}</translation>
    </message>
    <message>
      <source>Orders on time, if times vary by {spread}</source>
      <translation>Zlecenia na czas przy wahaniach czasów o {spread}</translation>
    </message>
    <message>
      <source>Before you sign: a checked plan is known that costs {sum} less.</source>
      <translation>Przed podpisaniem: znany jest sprawdzony plan tańszy o {sum}.</translation>
    </message>
    <message>
      <source>Before you sign: the search was short, and may be far from the best.</source>
      <translation>Przed podpisaniem: szukano krótko, więc plan może być daleki od najlepszego.</translation>
    </message>
    <message>
      <source>The plan has little margin. If the dates are strict, ask for a safer one.</source>
      <translation>Plan ma mały zapas. Jeśli terminy są sztywne, warto poprosić o bezpieczniejszy.</translation>
    </message>
    <message>
      <source>Why not</source>
      <translation>Dlaczego</translation>
    </message>
    <message>
      <source>What would help</source>
      <translation>Co pomoże</translation>
    </message>
    <message>
      <source>If we buy nothing</source>
      <translation>Jeśli nic nie kupimy</translation>
    </message>
    <message>
      <source>Will it be on time?</source>
      <translation>Czy zdążymy?</translation>
    </message>
    <message>
      <source>Is it the cheapest?</source>
      <translation>Czy to najtaniej?</translation>
    </message>
    <message>
      <source>Is it the soonest?</source>
      <translation>Czy to najszybciej?</translation>
    </message>
    <message>
      <source>No investment terms were given, so there is no payback.</source>
      <translation>Nie podano warunków inwestycji, więc nie ma okresu zwrotu.</translation>
    </message>
    <message>
      <source>Tax, installation and breakdowns are not counted.</source>
      <translation>Pominięto podatki, montaż i awarie.</translation>
    </message>
    <message>
      <source>Later dates, less work, or more machines, shifts or suppliers on offer.</source>
      <translation>Późniejsze terminy, mniej pracy albo więcej maszyn, zmian lub kooperantów do wyboru.</translation>
    </message>
    <message>
      <source>A longer search may find a plan. Failing that: later dates, or more on offer.</source>
      <translation>Dłuższe szukanie może dać plan. Jeśli nie: późniejsze terminy albo szerszy wybór maszyn.</translation>
    </message>
    <message>
      <source>This was not worked out, so no saving is claimed.</source>
      <translation>Tego nie obliczono, więc nie podajemy oszczędności.</translation>
    </message>
    <message>
      <source>The work cannot be done: we have no machine for {stations}.</source>
      <translation>Pracy nie da się wykonać. Stanowiska bez maszyny: {stations}.</translation>
    </message>
    <message>
      <source>It is proven that the dates cannot be kept.</source>
      <translation>Dowiedziono, że terminów nie da się dotrzymać.</translation>
    </message>
    <message>
      <source>The search was too short to say, so no saving is claimed.</source>
      <translation>Szukano zbyt krótko, by to ocenić, więc nie podajemy oszczędności.</translation>
    </message>
    <message>
      <source>No way to keep the dates was found, though one may exist.</source>
      <translation>Nie znaleziono sposobu na dotrzymanie terminów, choć może on istnieć.</translation>
    </message>
    <message>
      <source>Missing a firm date has no price, so no saving or payback is claimed.</source>
      <translation>Przekroczenie sztywnego terminu nie ma ceny, więc nie podajemy oszczędności ani okresu zwrotu.</translation>
    </message>
    <message>
      <source>Late in the best schedule found: {some} of {all} orders. The worst is {late}: {job}.</source>
      <translation>Spóźnione zlecenia w najlepszym znalezionym harmonogramie: {some} z {all}. Najgorsze ({late}): {job}.</translation>
    </message>
    <message>
      <source>It would cost {total}, which is {gap} more than this plan.</source>
      <translation>Kosztowałoby to {total}, czyli o {gap} więcej niż ten plan.</translation>
    </message>
    <message>
      <source>It would cost {total}, which is no more than this plan.</source>
      <translation>Kosztowałoby to {total}, czyli nie więcej niż ten plan.</translation>
    </message>
    <message>
      <source>We would pay for: {things}.</source>
      <translation>Ponosilibyśmy koszty: {things}.</translation>
    </message>
    <message>
      <source>Against that, this plan saves {sum} each year.</source>
      <translation>W porównaniu z tym plan oszczędza {sum} rocznie.</translation>
    </message>
    <message>
      <source>At {change}%, buying nothing was found to be cheaper.</source>
      <translation>Przy {change}% taniej wypada nic nie kupować.</translation>
    </message>
    <message>
      <source>At {change}%, no way was found for these machines to keep the dates.</source>
      <translation>Przy {change}% nie znaleziono sposobu, by te maszyny dotrzymały terminów.</translation>
    </message>
    <message>
      <source>How likely that is has not been worked out.</source>
      <translation>Nie obliczono, na ile jest to prawdopodobne.</translation>
    </message>
    <message>
      <source>If each operation's time varies by about {spread} and nothing is replanned, every date is kept in {chance} of {replays} simulated runs.</source>
      <translation>Gdy czas każdej operacji waha się o około {spread}, a planu nikt nie koryguje, wszystkie terminy są dotrzymane w {chance} z {replays} symulacji.</translation>
    </message>
    <message>
      <source>In 95% of them the work ends by {finish}.</source>
      <translation>W 95% z nich praca kończy się najpóźniej: {finish}.</translation>
    </message>
    <message>
      <source>No calendar was given: all times are working time.</source>
      <translation>Nie podano kalendarza: wszystkie czasy to czas pracy.</translation>
    </message>
    <message>
      <source>From {start}, the shop works {shifts}.</source>
      <translation>Początek: {start}. Zakład pracuje {shifts}.</translation>
    </message>
    <message>
      <source>"{pattern}" is {shifts}.</source>
      <translation>„{pattern}” to {shifts}.</translation>
    </message>
    <message>
      <source>New machines with no delivery date must be here when work starts.</source>
      <translation>Nowe maszyny bez daty dostawy muszą być na miejscu w chwili rozpoczęcia pracy.</translation>
    </message>
    <message>
      <source>New machines must be here when work starts: no delivery time is counted.</source>
      <translation>Nowe maszyny muszą być na miejscu od początku: nie uwzględniono czasu dostawy.</translation>
    </message>
    <message>
      <source>Efficiency: {percent}%.</source>
      <translation>Wydajność: {percent}%.</translation>
    </message>
    <message numerus="yes">
      <source>{n} jobs</source>
      <comment>{n} job</comment>
      <translation>
        <numerusform>{n} zlecenie</numerusform>
        <numerusform>{n} zlecenia</numerusform>
        <numerusform>{n} zleceń</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{n} machines owned</source>
      <comment>{n} machine owned</comment>
      <translation>
        <numerusform>{n} własna maszyna</numerusform>
        <numerusform>{n} własne maszyny</numerusform>
        <numerusform>{n} własnych maszyn</numerusform>
      </translation>
    </message>
    <message>
      <source>Data: {counts}.</source>
      <translation>Dane: {counts}.</translation>
    </message>
    <message>
      <source>Buy {count} × {machine}</source>
      <translation>Zakup: {count} × {machine}</translation>
    </message>
    <message>
      <source>Lease {count} × {machine}</source>
      <translation>Leasing: {count} × {machine}</translation>
    </message>
    <message>
      <source>Staff "{pattern}" on {count} × {machine}</source>
      <translation>Obsada „{pattern}”: {count} × {machine}</translation>
    </message>
    <message numerus="yes">
      <source>Send {n} operations to {supplier}</source>
      <comment>Send {n} operation to {supplier}</comment>
      <translation>
        <numerusform>Kooperacja, {n} operacja: {supplier}</numerusform>
        <numerusform>Kooperacja, {n} operacje: {supplier}</numerusform>
        <numerusform>Kooperacja, {n} operacji: {supplier}</numerusform>
      </translation>
    </message>
    <message>
      <source>The need for it is not yet tested.</source>
      <translation>Nie sprawdzono jeszcze, czy ta pozycja jest potrzebna.</translation>
    </message>
    <message>
      <source>What is asked for</source>
      <translation>Przedmiot wniosku</translation>
    </message>
    <message numerus="yes">
      <source>{n} more items, overleaf</source>
      <comment>{n} more item, overleaf</comment>
      <translation>
        <numerusform>Jeszcze {n} pozycja, na odwrocie</numerusform>
        <numerusform>Jeszcze {n} pozycje, na odwrocie</numerusform>
        <numerusform>Jeszcze {n} pozycji, na odwrocie</numerusform>
      </translation>
    </message>
    <message>
      <source>Without one</source>
      <translation>Gdy o jedną mniej</translation>
    </message>
    <message>
      <source>Total ({currency})</source>
      <translation>Razem ({currency})</translation>
    </message>
    <message>
      <source>Busy {share} of the time.</source>
      <translation>Obciążenie: {share}.</translation>
    </message>
    <message>
      <source>cannot be done</source>
      <translation>niewykonalne</translation>
    </message>
    <message>
      <source>saves {sum}</source>
      <translation>taniej o {sum}</translation>
    </message>
    <message>
      <source>{sum} dearer</source>
      <translation>drożej o {sum}</translation>
    </message>
    <message>
      <source>late, proven</source>
      <translation>na pewno po terminie</translation>
    </message>
    <message>
      <source>late, unproven</source>
      <translation>raczej po terminie</translation>
    </message>
    <message>
      <source>Each item is judged alone, with the rest of the plan unchanged.</source>
      <translation>Każdą pozycję oceniono osobno, nie zmieniając reszty planu.</translation>
    </message>
    <message>
      <source>What this assumes</source>
      <translation>Przyjęte założenia</translation>
    </message>
    <message numerus="yes">
      <source>It also rests on {n} assumptions about the data, which are listed overleaf.</source>
      <comment>It also rests on {n} assumption about the data, which is given overleaf.</comment>
      <translation>
        <numerusform>Przyjęto też {n} założenie co do danych, podane na następnej stronie.</numerusform>
        <numerusform>Przyjęto też {n} założenia co do danych, wymienione na następnej stronie.</numerusform>
        <numerusform>Przyjęto też {n} założeń co do danych, wymienionych na następnej stronie.</numerusform>
      </translation>
    </message>
    <message>
      <source>Full name</source>
      <translation>Imię i nazwisko</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>Podpis</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Requested by</source>
      <translation>Wnioskuje</translation>
    </message>
    <message>
      <source>Approved by</source>
      <translation>Zatwierdza</translation>
    </message>
    <message>
      <source>The plan recommended here is not the one in the rest of this report.</source>
      <translation>Zalecany tu plan jest inny niż ten w pozostałej części raportu.</translation>
    </message>
    <message>
      <source>The search ended before it found any plan.</source>
      <translation>Wyszukiwanie zakończyło się przed znalezieniem jakiegokolwiek planu.</translation>
    </message>
    <message>
      <source>Each step is the cheapest plan found in which no order is later than that. Costs leave out late fees.</source>
      <translation>Każdy stopień to najtańszy znaleziony plan, w którym żadne zlecenie nie spóźnia się bardziej. Koszty nie obejmują kar za spóźnienie.</translation>
    </message>
    <message>
      <source>Each step is the cheapest plan found for its finish. Costs leave out any penalty for lateness.</source>
      <translation>Każdy stopień to najtańszy znaleziony plan dla swojego terminu zakończenia. Koszty nie obejmują kary za spóźnienie.</translation>
    </message>
    <message>
      <source>Proven: no other plan is as quick and cheaper.</source>
      <translation>Udowodniono: żaden inny plan nie jest równie szybki i zarazem tańszy.</translation>
    </message>
    <message>
      <source>The curve comes from a search of its own. A step that is not proven may have a cheaper plan, and may differ from the plan in this report.</source>
      <translation>Krzywa pochodzi z osobnego wyszukiwania. Dla nieudowodnionego stopnia może istnieć tańszy plan, a sam stopień może różnić się od planu w tym raporcie.</translation>
    </message>
    <message>
      <source>Against the step above</source>
      <translation>Względem stopnia powyżej</translation>
    </message>
    <message>
      <source>The same machines, at a lower running cost.</source>
      <translation>Te same maszyny, niższy koszt eksploatacji.</translation>
    </message>
    <message>
      <source>Slack</source>
      <translation>Zapas czasu</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Wniosek</translation>
    </message>
    <message>
      <source>Stations that are most often critical</source>
      <translation>Stanowiska najczęściej krytyczne</translation>
    </message>
    <message>
      <source>Largest part of the critical path</source>
      <translation>Największa część ścieżki krytycznej</translation>
    </message>
    <message>
      <source>The search for a safer plan</source>
      <translation>Poszukiwanie bezpieczniejszego planu</translation>
    </message>
    <message>
      <source>Replays by their finish; dark ones are late</source>
      <translation>Symulacje według zakończenia; ciemne są spóźnione</translation>
    </message>
    <message>
      <source>Replays by their worst lateness; dark ones miss a date</source>
      <translation>Symulacje według największego opóźnienia; ciemne przekraczają termin</translation>
    </message>
    <message>
      <source>Hours when no machine is open are left out</source>
      <translation>Pominięto godziny, w których nie pracuje żadna maszyna</translation>
    </message>
    <message>
      <source>A machine is closed, or not yet delivered, where its lane is grey.</source>
      <translation>Szare tło: maszyna nie ma zmiany albo nie została jeszcze dostarczona.</translation>
    </message>
    <message>
      <source>The white end of a supplier's bar is its lead time.</source>
      <translation>Biały koniec paska u kooperanta to czas realizacji.</translation>
    </message>
    <message>
      <source>▽ is a due date that is kept, and ▼ one that is missed. Work done after its order's date is underlined.</source>
      <translation>▽ to termin dotrzymany, a ▼ przekroczony. Praca wykonana po terminie zlecenia jest podkreślona.</translation>
    </message>
    <message>
      <source>A low grey bar is a changeover.</source>
      <translation>Niski szary pasek to zmiana rodziny.</translation>
    </message>
    <message>
      <source>A dashed line from a bar's top corner is its job's wait.</source>
      <translation>Linia przerywana od górnego rogu paska to oczekiwanie zlecenia.</translation>
    </message>
    <message>
      <source>Dark bars are the critical path. A short bar has its job's first word, or letters from the key after the chart.</source>
      <translation>Ciemne paski to ścieżka krytyczna. Krótki pasek ma pierwsze słowo nazwy zlecenia lub litery z legendy za wykresem.</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Kod</translation>
    </message>
    <message>
      <source>Key to the Gantt chart</source>
      <translation>Legenda wykresu Gantta</translation>
    </message>
    <message>
      <source>Period {period} of {periods}: {start} to {end}. Machines {first} to {last} of {all}.</source>
      <translation>Okres {period} z {periods}: od {start} do {end}. Maszyny od {first} do {last} z {all}.</translation>
    </message>
    <message numerus="yes">
      <source>{n} orders</source>
      <comment>{n} order</comment>
      <translation>
        <numerusform>{n} zlecenie</numerusform>
        <numerusform>{n} zlecenia</numerusform>
        <numerusform>{n} zleceń</numerusform>
      </translation>
    </message>
    <message>
      <source>No machine has any work.</source>
      <translation>Żadna maszyna nie ma pracy.</translation>
    </message>
    <message>
      <source>Work to send out: {supplier}</source>
      <translation>Do wysłania w kooperację: {supplier}</translation>
    </message>
    <message>
      <source>Work list: {machine}</source>
      <translation>Lista prac: {machine}</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Sztuki</translation>
    </message>
    <message>
      <source>Changeover to {family}</source>
      <translation>Zmiana rodziny na: {family}</translation>
    </message>
    <message>
      <source>Changeover</source>
      <translation>Zmiana rodziny</translation>
    </message>
    <message>
      <source>Route card: {job}</source>
      <translation>Przewodnik: {job}</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Gotowe</translation>
    </message>
    <message>
      <source>Send out</source>
      <translation>Wysyłka</translation>
    </message>
    <message>
      <source>Due back</source>
      <translation>Powrót</translation>
    </message>
    <message>
      <source>Sent</source>
      <translation>Wysłano</translation>
    </message>
    <message>
      <source>Returned</source>
      <translation>Odebrano</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation>{title} (cd.)</translation>
    </message>
    <message numerus="yes">
      <source>Station: {station}. {n} operations go out, with {busy} of work.</source>
      <comment>Station: {station}. {n} operation goes out, with {busy} of work.</comment>
      <translation>
        <numerusform>Stanowisko: {station}. W kooperacji {n} operacja, {busy} pracy.</numerusform>
        <numerusform>Stanowisko: {station}. W kooperacji {n} operacje, {busy} pracy.</numerusform>
        <numerusform>Stanowisko: {station}. W kooperacji {n} operacji, {busy} pracy.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Station: {station}. {n} operations, busy for {busy}, a load of {share}.</source>
      <comment>Station: {station}. {n} operation, busy for {busy}, a load of {share}.</comment>
      <translation>
        <numerusform>Stanowisko: {station}. {n} operacja, czas pracy {busy}, obciążenie {share}.</numerusform>
        <numerusform>Stanowisko: {station}. {n} operacje, czas pracy {busy}, obciążenie {share}.</numerusform>
        <numerusform>Stanowisko: {station}. {n} operacji, czas pracy {busy}, obciążenie {share}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Changeovers take another {time}.</source>
      <translation>Zmiany rodzin zajmują dodatkowo {time}.</translation>
    </message>
    <message>
      <source>Goes into</source>
      <translation>Wchodzi w skład</translation>
    </message>
    <message>
      <source>Pieces: {quantity}.</source>
      <translation>Liczba sztuk: {quantity}.</translation>
    </message>
    <message>
      <source>Earliest start: {release}.</source>
      <translation>Najwcześniejszy start: {release}.</translation>
    </message>
    <message>
      <source>Due: {due}.</source>
      <translation>Termin: {due}.</translation>
    </message>
    <message>
      <source>Finished: {finish}.</source>
      <translation>Zakończenie: {finish}.</translation>
    </message>
    <message>
      <source>Late by {time}.</source>
      <translation>Opóźnienie: {time}.</translation>
    </message>
    <message>
      <source>Late, after hours.</source>
      <translation>Spóźnione, po godzinach pracy.</translation>
    </message>
    <message>
      <source>The latest come first. Slack and lateness are working time.</source>
      <translation>Najbardziej opóźnione są na początku. Zapas i opóźnienie to czas roboczy.</translation>
    </message>
    <message>
      <source>Working time; hours when the shop is closed are left out</source>
      <translation>Czas roboczy; pominięto godziny, gdy zakład jest zamknięty</translation>
    </message>
    <message>
      <source>Working time</source>
      <translation>Czas roboczy</translation>
    </message>
    <message>
      <source>The details</source>
      <translation>Szczegóły</translation>
    </message>
    <message>
      <source>Late in the least late schedule found</source>
      <translation>Spóźnione w najmniej spóźnionym znalezionym harmonogramie</translation>
    </message>
    <message>
      <source>What the plan costs in all</source>
      <translation>Pełny koszt planu</translation>
    </message>
    <message>
      <source>The tightest orders</source>
      <translation>Zlecenia z najmniejszym zapasem</translation>
    </message>
    <message>
      <source>The load is the busy share of a machine's own open time until the finish.</source>
      <translation>Obciążenie to zajęta część własnego czasu pracy maszyny do końca planu.</translation>
    </message>
    <message>
      <source>Bars are the work: dark above today's capacity, and white if it is sent out. The solid line is today's capacity, and the dashed line that with the plan.</source>
      <translation>Słupki to praca: ciemne ponad obecne zdolności, białe u kooperantów. Linia ciągła to obecne zdolności, a przerywana to zdolności według planu.</translation>
    </message>
    <message numerus="yes">
      <source>{n} more stations are not drawn.</source>
      <comment>{n} more station is not drawn.</comment>
      <translation>
        <numerusform>Nie pokazano jeszcze {n} stanowiska.</numerusform>
        <numerusform>Nie pokazano jeszcze {n} stanowisk.</numerusform>
        <numerusform>Nie pokazano jeszcze {n} stanowisk.</numerusform>
      </translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Odrzuć</translation>
    </message>
    <message>
      <source>Takes these off the answer and the report. To change one, import the file again.</source>
      <translation>Usuwa te uwagi z odpowiedzi i z raportu. Aby zmienić założenie, zaimportuj plik ponownie.</translation>
    </message>
    <message>
      <source>Dismiss the assumptions</source>
      <translation>Odrzuć uwagi o założeniach</translation>
    </message>
    <message>
      <source>Climb</source>
      <translation>Wspinaczka</translation>
    </message>
    <message>
      <source>Hiker</source>
      <translation>Turysta</translation>
    </message>
    <message>
      <source>Your choice</source>
      <translation>Twój wybór</translation>
    </message>
    <message>
      <source>Best known</source>
      <translation>Najlepszy znany</translation>
    </message>
    <message>
      <source>Earlier answers</source>
      <translation>Wcześniejsze odpowiedzi</translation>
    </message>
    <message>
      <source>Soonest finish</source>
      <translation>Najszybsze zakończenie</translation>
    </message>
    <message>
      <source>no plan</source>
      <translation>brak planu</translation>
    </message>
    <message>
      <source>Without shift options, the plan cost {cost}.</source>
      <translation>Bez wariantów zmian plan kosztował {cost}.</translation>
    </message>
    <message>
      <source>Without shift options, the present value was {cost}.</source>
      <translation>Bez wariantów zmian wartość bieżąca wynosiła {cost}.</translation>
    </message>
    <message>
      <source>Search longer</source>
      <translation>Szukaj dłużej</translation>
    </message>
    <message>
      <source>Machines to buy, paid once</source>
      <translation>Do kupienia, jednorazowo</translation>
    </message>
    <message>
      <source>Machines to lease, each year</source>
      <translation>W leasing, rocznie</translation>
    </message>
    <message>
      <source>Extra shifts, per order book</source>
      <translation>Dodatkowe zmiany, na portfel zleceń</translation>
    </message>
    <message>
      <source>Work sent out, per order book</source>
      <translation>Kooperacja, na portfel zleceń</translation>
    </message>
    <message>
      <source>Load until the work ends</source>
      <translation>Obciążenie do końca prac</translation>
    </message>
    <message>
      <source>This is the best plan so far. Still searching…</source>
      <translation>To najlepszy plan jak dotąd. Wyszukiwanie trwa…</translation>
    </message>
    <message>
      <source>Searching. This is the previous answer.</source>
      <translation>Trwa wyszukiwanie. To poprzednia odpowiedź.</translation>
    </message>
    <message>
      <source>Out of date: the project has changed. Solve again.</source>
      <translation>Nieaktualne: projekt się zmienił. Rozwiąż ponownie.</translation>
    </message>
    <message>
      <source>Press Solve to find out.</source>
      <translation>Naciśnij „Rozwiąż”, aby się dowiedzieć.</translation>
    </message>
    <message>
      <source>Solve again to see which orders are late.</source>
      <translation>Rozwiąż ponownie, aby zobaczyć, które zlecenia są opóźnione.</translation>
    </message>
    <message>
      <source>This plan comes from an earlier search. Solve may find a better one.</source>
      <translation>Ten plan pochodzi z wcześniejszego szukania. Ponowne rozwiązanie może dać lepszy.</translation>
    </message>
    <message>
      <source>Which machines should the shop buy?</source>
      <translation>Które maszyny powinien kupić zakład?</translation>
    </message>
    <message>
      <source>Cost, in present value</source>
      <translation>Koszt w wartości bieżącej</translation>
    </message>
    <message>
      <source>{price} each</source>
      <translation>po {price}</translation>
    </message>
    <message>
      <source>{count} × {machine}</source>
      <translation>{count} × {machine}</translation>
    </message>
    <message numerus="yes">
      <source>Busy for {time} with {n} operations</source>
      <comment>Busy for {time} with {n} operation</comment>
      <translation>
        <numerusform>Czas pracy {time}, {n} operacja</numerusform>
        <numerusform>Czas pracy {time}, {n} operacje</numerusform>
        <numerusform>Czas pracy {time}, {n} operacji</numerusform>
      </translation>
    </message>
    <message>
      <source>{machine} (new)</source>
      <translation>{machine} (nowa)</translation>
    </message>
    <message>
      <source>Follow a tip</source>
      <translation>Zastosuj wskazówkę</translation>
    </message>
    <message>
      <source>Move these dates and solve</source>
      <translation>Przesuń te terminy i rozwiąż</translation>
    </message>
    <message>
      <source>Each missed date becomes one that this schedule keeps. Undo takes it back.</source>
      <translation>Każdy przekroczony termin zmieni się na taki, którego ten harmonogram dotrzymuje. Zmianę można cofnąć.</translation>
    </message>
    <message>
      <source>Allow lateness for a fee…</source>
      <translation>Dopuść opóźnienie z karą…</translation>
    </message>
    <message>
      <source>Either changes only the orders that miss their dates.</source>
      <translation>Oba przyciski dotyczą tylko zleceń, które przekraczają termin.</translation>
    </message>
    <message>
      <source>The deadline is missed, so either changes it too, for all orders.</source>
      <translation>Przekroczony jest termin projektu, więc obie zmiany obejmą też ten termin, wspólny dla wszystkich zleceń.</translation>
    </message>
    <message>
      <source>Moved dates leave little slack, so keeping them may take more machines.</source>
      <translation>Przesunięte terminy dają mało zapasu, więc ich dotrzymanie może wymagać więcej maszyn.</translation>
    </message>
    <message>
      <source>Move the missed dates</source>
      <translation>Przesuń przekroczone terminy</translation>
    </message>
    <message>
      <source>Add late fees</source>
      <translation>Dodaj kary umowne</translation>
    </message>
    <message>
      <source>Add the fee and solve</source>
      <translation>Dodaj karę i rozwiąż</translation>
    </message>
    <message numerus="yes">
      <source>What does it cost when one of these {n} orders is late?</source>
      <comment>What does it cost when this order is late?</comment>
      <translation>
        <numerusform>Ile kosztuje opóźnienie tego zlecenia?</numerusform>
        <numerusform>Ile kosztuje opóźnienie jednego z tych {n} zleceń?</numerusform>
        <numerusform>Ile kosztuje opóźnienie jednego z tych {n} zleceń?</numerusform>
      </translation>
    </message>
    <message>
      <source>The rate below is only a proposal. The higher it is, the more the plan will spend on machines to be less late.</source>
      <translation>Poniższa stawka to tylko propozycja. Im jest wyższa, tym więcej plan wyda na maszyny, aby zmniejszyć opóźnienie.</translation>
    </message>
    <message>
      <source>Fee per {unit} of working time</source>
      <translation>Kara za 1 {unit} czasu roboczego</translation>
    </message>
    <message>
      <source>The fee must be more than 0.</source>
      <translation>Kara musi być większa od 0.</translation>
    </message>
    <message>
      <source>Clear the selection</source>
      <translation>Usuń zaznaczenie</translation>
    </message>
    <message>
      <source>Why then? {reason}</source>
      <translation>Dlaczego wtedy? {reason}</translation>
    </message>
    <message>
      <source>Find a job</source>
      <translation>Znajdź zlecenie</translation>
    </message>
    <message>
      <source>Type a job, a customer or a part. Enter finds the next.</source>
      <translation>Wpisz zlecenie, klienta lub część. Enter znajduje następne.</translation>
    </message>
    <message>
      <source>{place} of {all}</source>
      <translation>{place} z {all}</translation>
    </message>
    <message>
      <source>No such job</source>
      <translation>Brak takiego zlecenia</translation>
    </message>
    <message>
      <source>buy</source>
      <translation>kup</translation>
    </message>
    <message>
      <source>lease</source>
      <translation>leasing</translation>
    </message>
    <message>
      <source>+shifts</source>
      <translation>+zmiany</translation>
    </message>
    <message>
      <source>Not yet delivered</source>
      <translation>Przed dostawą</translation>
    </message>
    <message>
      <source>{job} is due {date}</source>
      <translation>{job}: termin {date}</translation>
    </message>
    <message>
      <source>Rows of the chart</source>
      <translation>Wiersze wykresu</translation>
    </message>
    <message>
      <source>By machine</source>
      <translation>Wg maszyn</translation>
    </message>
    <message>
      <source>By station</source>
      <translation>Wg stanowisk</translation>
    </message>
    <message>
      <source>By job</source>
      <translation>Wg zleceń</translation>
    </message>
    <message>
      <source>Show closed time</source>
      <translation>Pokaż czas wolny</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Obróbka</translation>
    </message>
    <message>
      <source>Family changeover</source>
      <translation>Zmiana rodziny</translation>
    </message>
    <message>
      <source>Critical path</source>
      <translation>Ścieżka krytyczna</translation>
    </message>
    <message>
      <source>Late work</source>
      <translation>Praca po terminie</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Zamknięte</translation>
    </message>
    <message>
      <source>Time since the start</source>
      <translation>Czas od początku</translation>
    </message>
    <message>
      <source>{job}, step {step}</source>
      <translation>{job}, krok {step}</translation>
    </message>
    <message>
      <source>Step no.: {number}</source>
      <translation>Nr operacji: {number}</translation>
    </message>
    <message>
      <source>{machine} at {station}</source>
      <translation>{machine}, stanowisko {station}</translation>
    </message>
    <message>
      <source>Sent out {start}, back {end}</source>
      <translation>Wysyłka {start}, powrót {end}</translation>
    </message>
    <message>
      <source>Set-up {setup}, run {run}</source>
      <translation>Przezbrojenie {setup}, obróbka {run}</translation>
    </message>
    <message>
      <source>Run: {time}</source>
      <translation>Obróbka: {time}</translation>
    </message>
    <message>
      <source>Family: {family}</source>
      <translation>Rodzina: {family}</translation>
    </message>
    <message>
      <source>Changeover before it: {time}</source>
      <translation>Zmiana rodziny przed operacją: {time}</translation>
    </message>
    <message>
      <source>Wait after it: {time}</source>
      <translation>Oczekiwanie po operacji: {time}</translation>
    </message>
    <message>
      <source>Customer: {customer}</source>
      <translation>Klient: {customer}</translation>
    </message>
    <message>
      <source>Part: {part}</source>
      <translation>Część: {part}</translation>
    </message>
    <message>
      <source>Made from: {jobs}</source>
      <translation>Składa się z: {jobs}</translation>
    </message>
    <message>
      <source>Goes into: {jobs}</source>
      <translation>Wchodzi do: {jobs}</translation>
    </message>
    <message>
      <source>Due: {date}</source>
      <translation>Termin: {date}</translation>
    </message>
    <message>
      <source>Complete: {date} ({margin})</source>
      <translation>Gotowe: {date} ({margin})</translation>
    </message>
    <message>
      <source>{time} to spare</source>
      <translation>{time} zapasu</translation>
    </message>
    <message>
      <source>On the critical path: a delay here adds to the worst lateness.</source>
      <translation>Na ścieżce krytycznej: zwłoka tutaj powiększa największe opóźnienie.</translation>
    </message>
    <message>
      <source>On the critical path: a delay here delays the finish.</source>
      <translation>Na ścieżce krytycznej: opóźnienie tutaj opóźnia zakończenie.</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Pokaż całość</translation>
    </message>
    <message>
      <source>Go to what it waits for</source>
      <translation>Przejdź do operacji, na którą czeka</translation>
    </message>
    <message>
      <source>Show its row in the table</source>
      <translation>Pokaż jej wiersz w tabeli</translation>
    </message>
    <message>
      <source>Show the whole job</source>
      <translation>Pokaż całe zlecenie</translation>
    </message>
    <message>
      <source>Unfold {name}</source>
      <translation>Rozwiń: {name}</translation>
    </message>
    <message>
      <source>Fold {name}</source>
      <translation>Zwiń: {name}</translation>
    </message>
    <message>
      <source>Graph of the operations</source>
      <translation>Graf operacji</translation>
    </message>
    <message>
      <source>Part of an assembly</source>
      <translation>Część zespołu</translation>
    </message>
    <message>
      <source>Next in the job</source>
      <translation>Następna w zleceniu</translation>
    </message>
    <message>
      <source>Next on the machine</source>
      <translation>Następna na maszynie</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Blok</translation>
    </message>
    <message>
      <source>Showing the critical path and its neighbours: {shown} of {all} operations.</source>
      <translation>Widać ścieżkę krytyczną i jej sąsiedztwo: {shown} z {all} operacji.</translation>
    </message>
    <message>
      <source>The selected one is not among them.</source>
      <translation>Zaznaczonej nie ma wśród nich.</translation>
    </message>
    <message>
      <source>Each dot is a step of a job and waits for the arrows into it; the thick chain decides the worst lateness, and a block is where that chain queues at one machine.</source>
      <translation>Każda kropka to krok zlecenia, który czeka na wchodzące do niego strzałki; gruby łańcuch decyduje o największym opóźnieniu, a blok to miejsce, gdzie ten łańcuch stoi w kolejce do jednej maszyny.</translation>
    </message>
    <message>
      <source>Each dot is a step of a job and waits for the arrows into it; the thick chain decides the finish, and a block is where that chain queues at one machine.</source>
      <translation>Każda kropka to krok zlecenia, który czeka na wchodzące do niego strzałki; gruby łańcuch decyduje o zakończeniu, a blok to miejsce, gdzie ten łańcuch stoi w kolejce do jednej maszyny.</translation>
    </message>
    <message>
      <source>Copy table</source>
      <translation>Kopiuj tabelę</translation>
    </message>
    <message>
      <source>Copy every row shown, to paste in a spreadsheet</source>
      <translation>Kopiuj wszystkie widoczne wiersze, aby wkleić je do arkusza</translation>
    </message>
    <message>
      <source>Show in the Gantt chart</source>
      <translation>Pokaż na wykresie Gantta</translation>
    </message>
    <message>
      <source>Over today's capacity</source>
      <translation>Ponad obecne zdolności</translation>
    </message>
    <message>
      <source>Capacity today</source>
      <translation>Obecne zdolności</translation>
    </message>
    <message>
      <source>Capacity with the plan</source>
      <translation>Zdolności z planem</translation>
    </message>
    <message>
      <source>Double-click a bar to see its work in the Gantt chart.</source>
      <translation>Kliknij słupek dwukrotnie, aby zobaczyć jego pracę na wykresie Gantta.</translation>
    </message>
    <message>
      <source>Edit this job</source>
      <translation>Edytuj to zlecenie</translation>
    </message>
    <message>
      <source>Edit {machine}</source>
      <translation>Edytuj: {machine}</translation>
    </message>
    <message>
      <source>Edit this operation</source>
      <translation>Edytuj tę operację</translation>
    </message>
    <message>
      <source>Bar {machine} from this operation</source>
      <translation>Wyklucz maszynę {machine} z tej operacji</translation>
    </message>
    <message>
      <source>Only {machine} can do this operation</source>
      <translation>Tę operację może wykonać tylko {machine}</translation>
    </message>
    <message>
      <source>Bar a machine</source>
      <translation>Wykluczenie maszyny</translation>
    </message>
    <message>
      <source>Filter by job, customer or part</source>
      <translation>Filtruj według zlecenia, klienta lub części</translation>
    </message>
    <message>
      <source>Slack and lateness count working time.</source>
      <translation>Zapas i opóźnienie liczone są w czasie roboczym.</translation>
    </message>
    <message>
      <source>The fees are for one order book.</source>
      <translation>Kary dotyczą jednego portfela zleceń.</translation>
    </message>
    <message>
      <source>{shown} of {all} jobs</source>
      <translation>{shown} z {all} zleceń</translation>
    </message>
    <message>
      <source>Out of date: this plan was made before the last changes to the project.</source>
      <translation>Nieaktualne: ten plan powstał przed ostatnimi zmianami w projekcie.</translation>
    </message>
    <message>
      <source>Not a plan: the least late schedule found, using any machine, misses dates.</source>
      <translation>To nie jest plan: najmniej opóźniony znaleziony harmonogram, z dowolnymi maszynami, przekracza terminy.</translation>
    </message>
    <message>
      <source>Mark the chain of operations that decides the finish</source>
      <translation>Wyróżnij łańcuch operacji, który decyduje o zakończeniu</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Pomniejsz</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Powiększ</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Graf</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Postęp</translation>
    </message>
    <message>
      <source>Walk</source>
      <translation>Kroki</translation>
    </message>
    <message>
      <source>Views of the plan</source>
      <translation>Widoki planu</translation>
    </message>
    <message>
      <source>There is no schedule to show.</source>
      <translation>Nie ma harmonogramu do pokazania.</translation>
    </message>
    <message>
      <source>The schedule appears here as it is found.</source>
      <translation>Harmonogram pojawi się tutaj, gdy zostanie znaleziony.</translation>
    </message>
    <message>
      <source>Best plan and proven limit over time</source>
      <translation>Najlepszy plan i udowodniona granica w czasie</translation>
    </message>
    <message>
      <source>After {time}</source>
      <translation>Po {time}</translation>
    </message>
    <message>
      <source>Best plan: {value}</source>
      <translation>Najlepszy plan: {value}</translation>
    </message>
    <message>
      <source>Proven limit: {value}</source>
      <translation>Udowodniona granica: {value}</translation>
    </message>
    <message>
      <source>No plan can beat the proven limit, so a plan that reaches it is the best.</source>
      <translation>Żaden plan nie pokona udowodnionej granicy, więc plan, który ją osiąga, jest najlepszy.</translation>
    </message>
    <message>
      <source>Show the whole range</source>
      <translation>Pokaż cały zakres</translation>
    </message>
    <message>
      <source>Press Solve to watch the search close in on the best plan.</source>
      <translation>Naciśnij „Rozwiąż”, aby zobaczyć, jak wyszukiwanie zbliża się do najlepszego planu.</translation>
    </message>
    <message>
      <source>This search has found no plan.</source>
      <translation>To wyszukiwanie nie znalazło planu.</translation>
    </message>
    <message>
      <source>The first plan, at {value}, lies above the picture.</source>
      <translation>Pierwszy plan ({value}) leży powyżej wykresu.</translation>
    </message>
    <message>
      <source>Proven best after {time}.</source>
      <translation>Po {time} udowodniono, że plan jest najlepszy.</translation>
    </message>
    <message>
      <source>Best plan so far</source>
      <translation>Najlepszy dotąd plan</translation>
    </message>
    <message>
      <source>Proven limit</source>
      <translation>Udowodniona granica</translation>
    </message>
    <message>
      <source>Takes</source>
      <translation>Trwa</translation>
    </message>
    <message>
      <source>Critical</source>
      <translation>Kryt.</translation>
    </message>
    <message>
      <source>Filter by job, operation, station or machine</source>
      <translation>Filtruj wg zlecenia, operacji, stanowiska lub maszyny</translation>
    </message>
    <message>
      <source>{shown} of {all} operations</source>
      <translation>{shown} z {all} operacji</translation>
    </message>
    <message>
      <source>Before this step</source>
      <translation>Przed tym krokiem</translation>
    </message>
    <message>
      <source>Picture of the step</source>
      <translation>Obraz kroku</translation>
    </message>
    <message>
      <source>Previous step</source>
      <translation>Poprzedni krok</translation>
    </message>
    <message>
      <source>Next step</source>
      <translation>Następny krok</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>W terminie</translation>
    </message>
    <message>
      <source>Finish by step</source>
      <translation>Zakończenie wg kroków</translation>
    </message>
    <message>
      <source>A saved walk keeps no schedules. Solve again to see each step's.</source>
      <translation>Zapisana wędrówka nie zawiera harmonogramów. Rozwiąż ponownie, aby zobaczyć je dla każdego kroku.</translation>
    </message>
    <message>
      <source>The steps appear here as they are taken.</source>
      <translation>Kroki pojawiają się tutaj na bieżąco.</translation>
    </message>
    <message>
      <source>Lit up: the operations that decided this step.</source>
      <translation>Podświetlono operacje, które zdecydowały o tym kroku.</translation>
    </message>
    <message>
      <source>Lit up: the deciding operations, where they run now.</source>
      <translation>Podświetlono decydujące operacje w ich obecnych miejscach.</translation>
    </message>
    <message>
      <source>Steps of the walk</source>
      <translation>Kroki wędrówki</translation>
    </message>
    <message>
      <source>Add {machine}</source>
      <translation>Dodaj: {machine}</translation>
    </message>
    <message>
      <source>Remove {machine}</source>
      <translation>Usuń: {machine}</translation>
    </message>
    <message>
      <source>{finish}, late</source>
      <translation>{finish}, po terminie</translation>
    </message>
    <message>
      <source>Finish at each step</source>
      <translation>Zakończenie w każdym kroku</translation>
    </message>
    <message>
      <source>Bring back an earlier answer</source>
      <translation>Przywróć wcześniejszą odpowiedź</translation>
    </message>
    <message>
      <source>Wages are counted up to the last date. So the project needs a machine, a deadline or due dates after its start, and a time unit other than days.</source>
      <translation>Płace liczy się do ostatniego terminu. Projekt musi więc mieć maszynę, termin końcowy lub terminy zleceń późniejsze niż jego początek oraz jednostkę czasu inną niż dni.</translation>
    </message>
    <message>
      <source>Fix the project's errors first.</source>
      <translation>Najpierw popraw błędy w projekcie.</translation>
    </message>
    <message>
      <source>Shifts cannot be priced yet.</source>
      <translation>Nie można jeszcze wycenić zmian.</translation>
    </message>
    <message>
      <source>Let the plan choose shifts</source>
      <translation>Niech plan dobierze zmiany</translation>
    </message>
    <message>
      <source>Wage for an hour</source>
      <translation>Płaca za godzinę</translation>
    </message>
    <message>
      <source>Offer them and solve</source>
      <translation>Dopuść i rozwiąż</translation>
    </message>
    <message>
      <source>Offer them</source>
      <translation>Dopuść</translation>
    </message>
    <message>
      <source>The plan may then put any unit on longer hours, where that is cheaper than the other ways to be on time. It pays for all of that unit's extra hours from {start} to {end}. If the dates change, this cost stays as it is until you come back here.</source>
      <translation>Plan będzie mógł wydłużyć czas pracy dowolnego egzemplarza, jeśli to najtańszy sposób dotrzymania terminów. Płaci wtedy za wszystkie jego dodatkowe godziny od {start} do {end}. Jeśli terminy się zmienią, ten koszt pozostanie bez zmian, dopóki tu nie wrócisz.</translation>
    </message>
    <message>
      <source>The project has no calendar, so it gets one that starts on {start} and takes today's work to be one shift: {shift}.</source>
      <translation>Projekt nie ma kalendarza, więc otrzyma kalendarz zaczynający się {start}, w którym obecna praca to jedna zmiana: {shift}.</translation>
    </message>
    <message>
      <source>What does it cost to staff one machine for an hour?</source>
      <translation>Ile kosztuje godzina obsługi jednej maszyny?</translation>
    </message>
    <message>
      <source>Cost for one unit and this order book</source>
      <translation>Koszt dla jednej sztuki i tego portfela zleceń</translation>
    </message>
    <message>
      <source>Machines that may work them</source>
      <translation>Maszyny, które mogą tak pracować</translation>
    </message>
    <message>
      <source>{pattern}: {hours} h more</source>
      <translation>{pattern}: o {hours} h więcej</translation>
    </message>
    <message>
      <source>A wage cannot be less than 0.</source>
      <translation>Płaca nie może być mniejsza od 0.</translation>
    </message>
    <message>
      <source>No pattern adds any hours before the last date.</source>
      <translation>Żaden system zmian nie dodaje godzin przed ostatnim terminem.</translation>
    </message>
    <message>
      <source>This replaces the costs that these machines have for these patterns.</source>
      <translation>To zastąpi koszty, które te maszyny mają już dla tych systemów zmian.</translation>
    </message>
    <message>
      <source>Wages count for this one order book, against a machine's whole price. If such work comes again, fill in Judge over several years, on the page Deadline and costs.</source>
      <translation>Płace liczą się tylko za ten portfel zleceń, a cena maszyny w całości. Jeśli taka praca się powtarza, wypełnij Oceniaj w okresie kilku lat na stronie Termin i koszty.</translation>
    </message>
    <message>
      <source>Wages come again with every order book. In today's money, they count {weight} times.</source>
      <translation>Płace wracają z każdym portfelem zleceń. W dzisiejszych pieniądzach mnoży się je przez {weight}.</translation>
    </message>
    <message>
      <source>The week</source>
      <translation>Tydzień</translation>
    </message>
    <message>
      <source>&amp;Goal and method</source>
      <translation>&amp;Cel i metoda</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Cel</translation>
    </message>
    <message>
      <source>The search ends sooner if it proves its answer.</source>
      <translation>Wyszukiwanie skończy się wcześniej, jeśli udowodni swój wynik.</translation>
    </message>
    <message>
      <source>&amp;Time limit</source>
      <translation>&amp;Limit czasu</translation>
    </message>
    <message>
      <source>Least cost</source>
      <translation>Najniższy koszt</translation>
    </message>
    <message>
      <source>The cheapest machines for the deadline and the due dates.</source>
      <translation>Najtańsze maszyny dla terminu projektu i terminów zleceń.</translation>
    </message>
    <message>
      <source>Offers every machine; ignores all dates.</source>
      <translation>Udostępnia wszystkie maszyny; pomija wszystkie terminy.</translation>
    </message>
    <message>
      <source>The best choice for most shops.</source>
      <translation>Najlepszy wybór dla większości zakładów.</translation>
    </message>
    <message>
      <source>Adds machines one by one until the dates are met.</source>
      <translation>Dodaje maszyny po jednej, aż terminy zostaną dotrzymane.</translation>
    </message>
    <message>
      <source>Climbs, then tries taking machines away again.</source>
      <translation>Wspina się, a potem próbuje odejmować maszyny.</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Dokładna</translation>
    </message>
    <message>
      <source>Seeks a proof. For small shops.</source>
      <translation>Szuka dowodu. Dla małych zakładów.</translation>
    </message>
    <message>
      <source>Time used</source>
      <translation>Zużyty czas</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>Uruchamianie…</translation>
    </message>
    <message>
      <source>No plan yet</source>
      <translation>Jeszcze brak planu</translation>
    </message>
    <message>
      <source>Best so far: {best}</source>
      <translation>Dotąd najlepszy: {best}</translation>
    </message>
    <message>
      <source>The project could not be solved.</source>
      <translation>Nie udało się rozwiązać projektu.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Otwórz…</translation>
    </message>
    <message>
      <source>Import a spreadsheet…</source>
      <translation>Importuj arkusz…</translation>
    </message>
    <message>
      <source>Blank template…</source>
      <translation>Pusty szablon…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Ostatnie pliki</translation>
    </message>
    <message>
      <source>Or drop a file on this window.</source>
      <translation>Możesz też upuścić plik na to okno.</translation>
    </message>
    <message>
      <source>Bring your orders, routings and offers. machsel finds the cheapest way to finish on time: buy, lease, add a shift or send work out. Press F1 for the tutorial.</source>
      <translation>Wczytaj zlecenia, marszruty i oferty. machsel znajdzie najtańszy sposób, by zdążyć: zakup, leasing, dodatkową zmianę lub kooperację. Samouczek otworzysz klawiszem F1.</translation>
    </message>
    <message>
      <source>Try an example</source>
      <translation>Wypróbuj przykład</translation>
    </message>
    <message>
      <source>Projects, spreadsheets and benchmarks ({patterns})</source>
      <translation>Projekty, arkusze i benchmarki ({patterns})</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>Otwórz projekt</translation>
    </message>
    <message>
      <source>Spreadsheets ({patterns})</source>
      <translation>Arkusze ({patterns})</translation>
    </message>
    <message>
      <source>Import one or more spreadsheets</source>
      <translation>Importuj jeden lub kilka arkuszy</translation>
    </message>
    <message>
      <source>Projects ({patterns})</source>
      <translation>Projekty ({patterns})</translation>
    </message>
    <message>
      <source>Save the project</source>
      <translation>Zapisz projekt</translation>
    </message>
    <message>
      <source>All files ({patterns})</source>
      <translation>Wszystkie pliki ({patterns})</translation>
    </message>
    <message>
      <source>Autosave has failed, so a crash would lose your changes. Save them soon.</source>
      <translation>Autozapis się nie powiódł, więc awaria oznaczałaby utratę zmian. Zapisz je jak najszybciej.</translation>
    </message>
    <message>
      <source>The saved plan does not fit the project, so it is not shown. Solve again.</source>
      <translation>Zapisany plan nie pasuje do projektu, więc go nie pokazano. Rozwiąż ponownie.</translation>
    </message>
    <message>
      <source>The project or machsel has changed since the plan was found. The plan still works, but there may be a better one. Solve again to find out.</source>
      <translation>Od znalezienia planu zmienił się projekt lub machsel. Plan nadal jest wykonalny, ale może istnieć lepszy. Rozwiąż ponownie, aby to sprawdzić.</translation>
    </message>
    <message>
      <source>The project is open, but check these points.</source>
      <translation>Projekt jest otwarty, ale sprawdź te kwestie.</translation>
    </message>
    <message>
      <source>machsel closed before the changes to {name} were saved. Recover them as they were at {time}?</source>
      <translation>Program machsel zakończył pracę przed zapisaniem zmian w projekcie {name}. Czy je odzyskać (stan: {time})?</translation>
    </message>
    <message>
      <source>&amp;Recover</source>
      <translation>&amp;Odzyskaj</translation>
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation>Od&amp;rzuć</translation>
    </message>
    <message>
      <source>&amp;Later</source>
      <translation>&amp;Później</translation>
    </message>
    <message>
      <source>Save the changes to {name}? If you don't, they are lost.</source>
      <translation>Zapisać zmiany w projekcie {name}? Niezapisane zostaną utracone.</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Zapisz</translation>
    </message>
    <message>
      <source>&amp;Don't save</source>
      <translation>&amp;Nie zapisuj</translation>
    </message>
    <message>
      <source>Save the project under another name or in another folder.</source>
      <translation>Zapisz projekt pod inną nazwą lub w innym folderze.</translation>
    </message>
    <message>
      <source>The examples cannot be replaced.</source>
      <translation>Przykładów nie można zastąpić.</translation>
    </message>
    <message>
      <source>{file} could not be saved.</source>
      <translation>Nie udało się zapisać pliku {file}.</translation>
    </message>
    <message>
      <source>Nothing on the disk has changed, and your work is still open. Use Save as to put it somewhere else.</source>
      <translation>Na dysku nic się nie zmieniło, a projekt jest nadal otwarty. Użyj polecenia „Zapisz jako”, aby zapisać go gdzie indziej.</translation>
    </message>
    <message>
      <source>{file} has changed on the disk since you opened or saved it. If you replace it, those changes are lost.</source>
      <translation>Plik {file} zmienił się na dysku od czasu otwarcia lub zapisania. Jeśli go zastąpisz, te zmiany zostaną utracone.</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Zapisz j&amp;ako…</translation>
    </message>
    <message>
      <source>Add the machines</source>
      <translation>Dodaj maszyny</translation>
    </message>
    <message>
      <source>List the machines that you own or could buy, each with its station and price.</source>
      <translation>Wpisz maszyny posiadane lub możliwe do kupienia, każdą ze stanowiskiem i ceną.</translation>
    </message>
    <message>
      <source>Go to Machines</source>
      <translation>Przejdź do maszyn</translation>
    </message>
    <message numerus="yes">
      <source>Fix {n} errors before solving</source>
      <comment>Fix {n} error before solving</comment>
      <translation>
        <numerusform>Najpierw popraw {n} błąd</numerusform>
        <numerusform>Najpierw popraw {n} błędy</numerusform>
        <numerusform>Najpierw popraw {n} błędów</numerusform>
      </translation>
    </message>
    <message>
      <source>Something in the project is missing or cannot be read.</source>
      <translation>W projekcie czegoś brakuje albo czegoś nie da się odczytać.</translation>
    </message>
    <message>
      <source>Show the first</source>
      <translation>Pokaż pierwszy</translation>
    </message>
    <message>
      <source>Add the jobs</source>
      <translation>Dodaj zlecenia</translation>
    </message>
    <message>
      <source>List the orders, each with its name and quantity.</source>
      <translation>Wpisz zamówienia, każde z nazwą i ilością.</translation>
    </message>
    <message>
      <source>Go to Jobs</source>
      <translation>Przejdź do zleceń</translation>
    </message>
    <message>
      <source>Add the operations</source>
      <translation>Dodaj operacje</translation>
    </message>
    <message>
      <source>List the steps of each job in their order, each with its station and time.</source>
      <translation>Wpisz po kolei kroki każdego zlecenia, każdy ze stanowiskiem i czasem.</translation>
    </message>
    <message>
      <source>Go to the operations</source>
      <translation>Przejdź do operacji</translation>
    </message>
    <message>
      <source>Set the deadline</source>
      <translation>Ustal termin</translation>
    </message>
    <message>
      <source>Say in how much working time all the jobs must be done.</source>
      <translation>Podaj, w jakim czasie roboczym trzeba wykonać wszystkie zlecenia.</translation>
    </message>
    <message>
      <source>Go to the deadline</source>
      <translation>Przejdź do terminu</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>Wyszukiwanie</translation>
    </message>
    <message>
      <source>Stop at any time: the best plan so far is kept.</source>
      <translation>Zatrzymaj w dowolnej chwili: najlepszy dotąd plan zostanie zachowany.</translation>
    </message>
    <message>
      <source>The project has changed since the plan was made.</source>
      <translation>Projekt zmienił się od utworzenia planu.</translation>
    </message>
    <message>
      <source>The plan is out of date</source>
      <translation>Plan jest nieaktualny</translation>
    </message>
    <message>
      <source>Solve again</source>
      <translation>Rozwiąż ponownie</translation>
    </message>
    <message>
      <source>Solve finds the cheapest machines that meet the deadline.</source>
      <translation>Polecenie „Rozwiąż” znajduje najtańsze maszyny, które zdążą w terminie.</translation>
    </message>
    <message>
      <source>Solve finds the cheapest machines for the orders' due dates.</source>
      <translation>Polecenie Rozwiąż znajduje najtańsze maszyny dla terminów zleceń.</translation>
    </message>
    <message>
      <source>The goal is the soonest finish with every machine, whatever it costs.</source>
      <translation>Celem jest najszybsze zakończenie z użyciem wszystkich maszyn, bez względu na koszt.</translation>
    </message>
    <message>
      <source>Ready to solve</source>
      <translation>Gotowe do rozwiązania</translation>
    </message>
    <message>
      <source>Solve now</source>
      <translation>Rozwiąż teraz</translation>
    </message>
    <message>
      <source>No plan was found</source>
      <translation>Nie znaleziono planu</translation>
    </message>
    <message>
      <source>The Plan page offers to move the missed dates, or to allow lateness for a fee.</source>
      <translation>Na stronie Plan można przesunąć przekroczone terminy albo dopuścić opóźnienie z karą.</translation>
    </message>
    <message>
      <source>The dates cannot all be kept</source>
      <translation>Nie da się dotrzymać wszystkich terminów</translation>
    </message>
    <message>
      <source>Allow a longer search or a later deadline, or offer more machines.</source>
      <translation>Wydłuż wyszukiwanie, przesuń termin lub udostępnij więcej maszyn.</translation>
    </message>
    <message>
      <source>The deadline cannot be met</source>
      <translation>Nie da się dotrzymać terminu</translation>
    </message>
    <message>
      <source>Set a later deadline or a late fee, or offer more machines.</source>
      <translation>Ustal późniejszy termin lub karę za opóźnienie albo udostępnij więcej maszyn.</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>&amp;Nowy</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Otwórz…</translation>
    </message>
    <message>
      <source>&amp;Close project</source>
      <translation>Za&amp;mknij projekt</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>Za&amp;kończ</translation>
    </message>
    <message>
      <source>Import from clip&amp;board</source>
      <translation>Importuj ze &amp;schowka</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>&amp;Importuj…</translation>
    </message>
    <message>
      <source>&amp;Plan as a workbook or CSV…</source>
      <translation>&amp;Plan jako skoroszyt lub CSV…</translation>
    </message>
    <message>
      <source>Project as a &amp;workbook…</source>
      <translation>Projekt jako &amp;skoroszyt…</translation>
    </message>
    <message>
      <source>&amp;Routings as CSV…</source>
      <translation>&amp;Marszruty jako CSV…</translation>
    </message>
    <message>
      <source>&amp;Catalog as CSV…</source>
      <translation>&amp;Katalog jako CSV…</translation>
    </message>
    <message>
      <source>&amp;Gantt chart as a picture…</source>
      <translation>&amp;Wykres Gantta jako obraz…</translation>
    </message>
    <message>
      <source>Grap&amp;h as a picture…</source>
      <translation>&amp;Graf jako obraz…</translation>
    </message>
    <message>
      <source>Price of t&amp;ime as a picture…</source>
      <translation>&amp;Cena czasu jako obraz…</translation>
    </message>
    <message>
      <source>Blank &amp;template…</source>
      <translation>Pusty sza&amp;blon…</translation>
    </message>
    <message>
      <source>Report as P&amp;DF…</source>
      <translation>&amp;Raport jako PDF…</translation>
    </message>
    <message>
      <source>&amp;Print and preview…</source>
      <translation>&amp;Drukowanie i podgląd…</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Cofnij</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Ponów</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Wy&amp;tnij</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Kopiuj</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>&amp;Wklej</translation>
    </message>
    <message>
      <source>Stop and keep the best plan</source>
      <translation>Zatrzymaj i zachowaj najlepszy plan</translation>
    </message>
    <message>
      <source>&amp;Solve</source>
      <translation>&amp;Rozwiąż</translation>
    </message>
    <message>
      <source>Search for a plan</source>
      <translation>Szukaj planu</translation>
    </message>
    <message>
      <source>S&amp;top</source>
      <translation>&amp;Zatrzymaj</translation>
    </message>
    <message>
      <source>List of &amp;errors</source>
      <translation>&amp;Lista błędów</translation>
    </message>
    <message>
      <source>&amp;Next error</source>
      <translation>&amp;Następny błąd</translation>
    </message>
    <message>
      <source>&amp;System theme</source>
      <translation>Motyw &amp;systemowy</translation>
    </message>
    <message>
      <source>&amp;Light theme</source>
      <translation>Motyw &amp;jasny</translation>
    </message>
    <message>
      <source>&amp;Dark theme</source>
      <translation>Motyw &amp;ciemny</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Podręcznik</translation>
    </message>
    <message>
      <source>&amp;About machsel</source>
      <translation>&amp;O programie machsel</translation>
    </message>
    <message>
      <source>Finds the cheapest machines that finish a shop's orders on time.</source>
      <translation>Znajduje najtańsze maszyny, które wykonają zamówienia zakładu na czas.</translation>
    </message>
    <message>
      <source>It works offline, and uses Qt {version} under the LGPL.</source>
      <translation>Działa bez internetu i korzysta z Qt {version} na licencji LGPL.</translation>
    </message>
    <message>
      <source>Errors are logged in {file}.</source>
      <translation>Błędy są zapisywane w pliku {file}.</translation>
    </message>
    <message>
      <source>Not ready to solve.</source>
      <translation>Jeszcze nie można rozwiązać.</translation>
    </message>
    <message>
      <source>{step}. {how}</source>
      <translation>{step}. {how}</translation>
    </message>
    <message>
      <source>Unfinished</source>
      <translation>Nieukończony</translation>
    </message>
    <message>
      <source>Something went wrong. The project is still open.</source>
      <translation>Coś poszło nie tak. Projekt jest nadal otwarty.</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>Otwórz os&amp;tatnie</translation>
    </message>
    <message>
      <source>&amp;Examples</source>
      <translation>&amp;Przykłady</translation>
    </message>
    <message>
      <source>E&amp;xport</source>
      <translation>&amp;Eksportuj</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Plik</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Edycja</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>Pl&amp;an</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Widok</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>P&amp;omoc</translation>
    </message>
    <message>
      <source>&amp;Undo: {step}</source>
      <translation>&amp;Cofnij: {step}</translation>
    </message>
    <message>
      <source>&amp;Redo: {step}</source>
      <translation>&amp;Ponów: {step}</translation>
    </message>
    <message>
      <source>Deadline and costs</source>
      <translation>Termin i koszty</translation>
    </message>
    <message>
      <source>Decide</source>
      <translation>Decyzja</translation>
    </message>
    <message>
      <source>Main commands</source>
      <translation>Główne polecenia</translation>
    </message>
    <message>
      <source>Start a new project, or open a file or an example.</source>
      <translation>Utwórz nowy projekt albo otwórz plik lub przykład.</translation>
    </message>
    <message>
      <source>There is nothing to solve yet.</source>
      <translation>Nie ma jeszcze czego rozwiązywać.</translation>
    </message>
    <message>
      <source>The search ended unexpectedly, perhaps for lack of memory. The project and the best plan so far are kept.</source>
      <translation>Wyszukiwanie nieoczekiwanie się zakończyło, być może z braku pamięci. Projekt i najlepszy dotąd plan zostały zachowane.</translation>
    </message>
  </context>
</TS>
