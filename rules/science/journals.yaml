repositories:
  journal-words:
    description: The parts of journals' short titles that are not words themselves.
    type: Abbreviation
    entries: [
      Acad., Adv., Am., Anal., Anat., Ann., Annu., Antimicrob., Appl., Arch., Assoc., Bacteriol., Behav., Biochem.,
      Biochim., Biol., Biomed., Biophys., Biotechnol., Br., Bull., Cardiol., Cardiovasc., Chem., Chemother., Clin.,
      Commun., Comp., Curr., Cytol., Dermatol., Dev., Dis., Ecol., Embryol., Endocrinol., Engl., Environ., Enzymol.,
      Epidemiol., Eur., Evol., Exp., Gastroenterol., Genet., Haematol., Hematol., Hepatol., Histochem., Hum.,
      Immun., Immunol., Int., Jpn., Lett., Leukoc., Med., Metab., Microbiol., Mol., Mutat., Nat., Natl., Neurobiol.,
      Neurochem., Neurol., Neurophysiol., Neurosci., Nutr., Oncol., Ophthalmol., Opin., Parasitol., Pathol.,
      Pediatr., Pharm., Pharmacol., Phys., Physiol., Proc., Radiol., Reprod., Res., Respir., Rheumatol., Scand.,
      Sci., Soc., Struct., Surg., Ther., Toxicol., Urol., Virol.,
    ]
    examples:
      - in Proc. Natl. Acad. Sci. USA => in | Proc./Abbreviation | Natl. | Acad. | Sci. | USA

rules:
  - id: journal-title
    description: A whole word keeps its period inside a journal's title, as "Cell." does in "Mol. Cell. Biol.".
    rule: >
      if [J, N, Cell, Infect, Intern, Invest, Lab, Rev] glued "." followed by @journal-words or ("Cell" @journal-words)
      then join as Abbreviation
    examples:
      - see Mol. Cell. Biol. 8 => see | Mol. | Cell./Abbreviation | Biol. | 8
