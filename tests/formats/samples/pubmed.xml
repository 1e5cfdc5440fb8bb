<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE PubmedArticleSet PUBLIC "-//NLM//DTD PubMedArticle, 1st January 2025//EN" "pubmed.dtd">
<PubmedArticleSet>
  <PubmedArticle>
    <MedlineCitation Status="MEDLINE" Owner="NLM">
      <PMID Version="1">101</PMID>
      <Article PubModel="Print">
        <Journal><Title>Journal of Samples</Title></Journal>
        <ArticleTitle>Ca<sup>2+</sup> in <i>E. coli</i></ArticleTitle>
        <Abstract>
          <AbstractText Label="AIM">To count cells at 37°C</AbstractText>
          <AbstractText Label="RESULTS">Few grew (p &lt; 0.05). Müller cells did not.</AbstractText>
          <CopyrightInformation>No rights.</CopyrightInformation>
        </Abstract>
      </Article>
      <CommentsCorrectionsList>
        <CommentsCorrections RefType="CommentIn"><RefSource>Elsewhere</RefSource><PMID>999</PMID></CommentsCorrections>
      </CommentsCorrectionsList>
      <OtherAbstract Type="Publisher" Language="ger"><AbstractText>Wenige wuchsen.</AbstractText></OtherAbstract>
    </MedlineCitation>
    <PubmedData><ReferenceList><Reference><Citation>A reference.</Citation></Reference></ReferenceList></PubmedData>
  </PubmedArticle>
  <PubmedBookArticle>
    <BookDocument>
      <PMID Version="1">102</PMID>
      <Book><BookTitle>A whole book</BookTitle></Book>
      <Abstract><AbstractText>It is long.</AbstractText></Abstract>
    </BookDocument>
  </PubmedBookArticle>
  <PubmedBookArticle>
    <BookDocument>
      <PMID Version="1">103</PMID>
      <Book><BookTitle>A whole book</BookTitle></Book>
      <ArticleTitle>One chapter</ArticleTitle>
    </BookDocument>
  </PubmedBookArticle>
  <DeleteCitation><PMID Version="1">104</PMID></DeleteCitation>
</PubmedArticleSet>
