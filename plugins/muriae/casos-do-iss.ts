import { casoDeIss, casoDeIssFixo } from 'erario/testing';

const competencia = '2026-03-16';

export const casosDoIss = [
  casoDeIss({
    nome: 'A alíquota geral é de 3%, e vence no dia 15',
    competencia,
    servico: { item: '14.01', valor: '1000.00' },
    espera: { iss: '30.00', vencimento: '2026-04-15', diasParaCancelar: 15 },
  }),
  casoDeIss({
    nome: 'Os cartórios pagam 5%',
    competencia,
    servico: { item: '21.01', valor: '1000.00' },
    espera: { iss: '50.00' },
  }),
  casoDeIss({
    nome: 'Cimento e vergalhões são dedutíveis',
    competencia,
    servico: { item: '07.02', valor: '1000.00', materiais: { 25232910: '200.00', 72142000: '100.00' } },
    espera: { deducoes: '300.00', iss: '21.00' },
  }),
  casoDeIss({
    nome: 'Um material de NCM que o município não lista não é dedutível',
    competencia,
    servico: { item: '07.02', valor: '1000.00', materiais: { 25232910: '200.00', 84672100: '100.00' } },
    espera: { recusa: 'só admite R$ 200,00 de deduções' },
  }),
  casoDeIss({
    nome: 'Dedução sem documento é recusada',
    competencia,
    servico: { item: '07.02', valor: '1000.00', deducoes: '300.00' },
    espera: { recusa: 'não admite essas deduções' },
  }),
  casoDeIss({
    nome: 'Toda empresa que contrata vigilância retém o ISS',
    competencia,
    servico: { item: '11.02', valor: '1000.00' },
    tomador: 'pessoa_juridica',
    espera: { recolhimento: 'retido' },
  }),
  casoDeIss({
    nome: 'No Simples, R$ 300.000,00 em doze meses dão 2,5856%, que a nota leva com duas casas',
    competencia,
    servico: { item: '14.01', valor: '1000.00' },
    prestador: { regime: 'simples', receitaMensal: '25000.00' },
    espera: { aliquota: '2.59', iss: '25.90', recolhimento: 'simples' },
  }),
  casoDeIss({
    nome: 'Quem está no Simples não informa alíquota menor que a da sua receita',
    competencia,
    servico: { item: '14.01', valor: '1000.00', aliquota: '2.01' },
    prestador: { regime: 'simples', receitaMensal: '25000.00' },
    espera: { recusa: 'é de 2,59%' },
  }),
  casoDeIssFixo({
    nome: 'O ISS fixo é mensal, sem cota única',
    exercicio: 2027,
    categoria: 'Nível superior',
    espera: {
      imposto: '1080.00',
      cotaUnica: null,
      parcelas: 12,
      demaisParcelas: '90.00',
      ultimoVencimento: '2027-12-15',
    },
  }),
  casoDeIssFixo({
    nome: 'A sociedade de quatro profissionais paga 25% a mais por cada um',
    exercicio: 2027,
    categoria: 'Nível superior',
    profissionais: 4,
    espera: { imposto: '5400.00' },
  }),
  casoDeIssFixo({
    nome: 'Quem encerra em março paga três meses',
    exercicio: 2027,
    categoria: 'Nível médio',
    fim: '2027-03-05',
    espera: { imposto: '135.00', parcelas: 3 },
  }),
];
