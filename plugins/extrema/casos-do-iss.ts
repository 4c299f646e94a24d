import { casoDeIss, casoDeIssFixo } from 'erario/testing';

const competencia = '2026-03-16';

export const casosDoIss = [
  casoDeIss({
    nome: 'A alíquota geral é de 3%, e vence no dia 20',
    competencia,
    servico: { item: '14.01', valor: '1000.00' },
    espera: { iss: '30.00', vencimento: '2026-04-20', diasParaCancelar: 5, diasParaSubstituir: 20 },
  }),
  casoDeIss({
    nome: 'Uma alíquota diferente da lista é recusada',
    competencia,
    servico: { item: '14.01', valor: '1000.00', aliquota: '2' },
    espera: { recusa: 'é 3%, e não 2%' },
  }),
  casoDeIss({
    nome: 'A obra que não declara materiais deduz 40% por estimativa',
    competencia,
    servico: { item: '07.02', valor: '1000.00', obra: '123' },
    espera: { deducoes: '400.00', iss: '24.00' },
  }),
  casoDeIss({
    nome: 'A obra que declara materiais deduz o valor real, e não a estimativa',
    competencia,
    servico: { item: '07.02', valor: '1000.00', obra: '123', deducoes: '250.00' },
    espera: { deducoes: '250.00', iss: '30.00' },
  }),
  casoDeIss({
    nome: 'Sem obra na nota, não há estimativa',
    competencia,
    servico: { item: '07.02', valor: '1000.00' },
    espera: { deducoes: '0.00', iss: '40.00' },
  }),
  casoDeIss({
    nome: 'Quem está no Simples informa a sua alíquota',
    competencia,
    servico: { item: '14.01', valor: '1000.00', aliquota: '2.01' },
    prestador: { regime: 'simples', receitaMensal: '25000.00' },
    espera: { aliquota: '2.01', recolhimento: 'simples' },
  }),
  casoDeIss({
    nome: 'Acima do sublimite do Simples, paga-se ao município a alíquota da lista',
    competencia,
    servico: { item: '14.01', valor: '1000.00' },
    prestador: { regime: 'simples', receitaMensal: '310000.00' },
    espera: { aliquota: '3', recolhimento: 'prestador' },
  }),
  casoDeIssFixo({
    nome: 'O profissional de nível superior paga 250 UFM, em três parcelas',
    exercicio: 2027,
    categoria: 'Nível superior',
    espera: { imposto: '1140.00', parcelas: 3, demaisParcelas: '380.00', primeiroVencimento: '2027-04-20' },
  }),
  casoDeIssFixo({
    nome: 'Quem começa no meio do ano paga o ano inteiro',
    exercicio: 2027,
    categoria: 'Demais',
    profissionais: 2,
    inicio: '2027-07-01',
    espera: { imposto: '456.00', primeiroVencimento: '2027-07-31' },
  }),
];
