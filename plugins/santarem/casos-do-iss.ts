import { casoDeIss, casoDeIssFixo } from 'erario/testing';

const competencia = '2026-03-16';

export const casosDoIss = [
  casoDeIss({
    nome: 'Informática paga 2%, até o dia 10 do mês seguinte',
    competencia,
    servico: { item: '01.07', valor: '1000.00' },
    espera: { aliquota: '2', iss: '20.00', vencimento: '2026-04-10', diasParaCancelar: 10, diasParaSubstituir: 30 },
  }),
  casoDeIss({
    nome: 'O que a tabela não lista paga a alíquota geral, de 5%',
    competencia,
    servico: { item: '14.01', valor: '1000.00' },
    espera: { iss: '50.00', recolhimento: 'prestador' },
  }),
  casoDeIss({
    nome: 'A construção deduz os materiais que declara',
    competencia,
    servico: { item: '07.02', valor: '1000.00', deducoes: '400.00' },
    espera: { base: '600.00', iss: '30.00' },
  }),
  casoDeIss({
    nome: 'Os outros serviços não deduzem',
    competencia,
    servico: { item: '14.01', valor: '1000.00', deducoes: '100.00' },
    espera: { recusa: 'não admite essas deduções' },
  }),
  casoDeIss({
    nome: 'O substituto tributário retém o ISS',
    competencia,
    servico: { item: '14.01', valor: '1000.00' },
    tomador: 'substituto',
    espera: { recolhimento: 'retido' },
  }),
  casoDeIss({
    nome: 'A empresa que contrata uma obra de alguém de fora retém o ISS',
    competencia,
    servico: { item: '07.02', valor: '1000.00' },
    prestador: { municipio: '1501402' },
    tomador: 'pessoa_juridica',
    espera: { iss: '50.00', recolhimento: 'retido' },
  }),
  casoDeIssFixo({
    nome: 'O profissional de nível superior paga R$ 1.200,00 em quatro vezes, ou com 10% de desconto',
    exercicio: 2027,
    categoria: 'Nível superior',
    espera: { imposto: '1200.00', cotaUnica: '1080.00', parcelas: 4, primeiroVencimento: '2027-03-31' },
  }),
  casoDeIssFixo({
    nome: 'A sociedade paga por profissional',
    exercicio: 2027,
    categoria: 'Nível médio',
    profissionais: 3,
    espera: { imposto: '1800.00' },
  }),
  casoDeIssFixo({
    nome: 'Quem começa em agosto paga cinco doze avos, e tem trinta dias',
    exercicio: 2027,
    categoria: 'Demais',
    inicio: '2027-08-20',
    espera: { imposto: '100.00', parcelas: 2, primeiroVencimento: '2027-09-19' },
  }),
  casoDeIssFixo({
    nome: 'Uma categoria que a tabela não tem é recusada',
    exercicio: 2027,
    categoria: 'Mestre',
    espera: { recusa: 'não tem valor para "Mestre"' },
  }),
];
