acronyms: Acronyms and abbreviations
glossary: Glossary
