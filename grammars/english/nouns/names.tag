// Names. Any unknown word with a capital is taken for one, so few are listed.

default Name: name [agr=3sg]
default Name: name_in_apposition

guess capitalized: Unlisted [agr=3sg]
default Unlisted: name, surname, name_with_article, name_in_apposition
// "the Boston train", but "gave Priya flowers" has no compound.
default Unlisted: compound where { @0.bottom.bare = - }

lemma Mr: title {
  word Mr  word "Mr."  word Mrs  word "Mrs."  word Ms  word "Ms."  word Dr  word "Dr."
}
lemma title: title { word doctor  word professor  word uncle  word aunt  word president  word king  word queen }

// ---- Names that would otherwise be read as common words. A word that is listed with its capital is not
// looked up in lower case, so "Will" and "Brown" are also forms of "will" and "brown".

default Surname: name, surname [agr=3sg]
forms Baker/Surname, Brown/Surname, Green/Surname, White/Surname, Daisy/Name, Mark/Name, Pat/Name, Ray/Name,
  Rob/Name, Robin/Name, Rose/Name, Turkey/Name, Will/Name, Grandma/Name, Grandpa/Name, God/Name: invariable
forms Dad/Name { Dad, Daddy }
forms Mom/Name { Mom, Mum }

// Oxford Street
default Landmark: surname
default Landmark: <noun>, compound [singular, place]
word lake: title
word central (Park|Station): two_word_name [agr=3sg]
word north (America|Korea): two_word_name [agr=3sg]
word new (York|Zealand|Delhi|Orleans): two_word_name [agr=3sg]
word south (Africa|America|Korea): two_word_name [agr=3sg]
word United (States|Kingdom|Nations): two_word_name_with_article
forms Airport/Landmark, Avenue/Landmark, City/Landmark, Park/Landmark, Road/Landmark, Square/Landmark,
  Station/Landmark, Street/Landmark: invariable

// ---- Names for those who type without capitals.

forms Alice/Name { Alice, alice }
forms Ann/Name { Ann, ann }
forms Anna/Name { Anna, anna }
forms Bill/Name { Bill, bill }
forms Bob/Name { Bob, bob }
forms England/Name { England, england }
forms France/Name { France, france }
forms Harry/Name { Harry, harry }
forms Jane/Name { Jane, jane }
forms Joe/Name { Joe, joe }
forms John/Name { John, john }
forms Kim/Name { Kim, kim }
forms London/Name { London, london }
forms Mary/Name { Mary, mary }
forms Max/Name { Max, max }
forms Paris/Name { Paris, paris }
forms Paul/Name { Paul, paul }
forms Peter/Name { Peter, peter }
forms Sam/Name { Sam, sam }
forms Sandy/Name { Sandy, sandy }
forms Sarah/Name { Sarah, sarah }
forms Sue/Name { Sue, sue }
forms Susan/Name { Susan, susan }
forms Tom/Name { Tom, tom }
