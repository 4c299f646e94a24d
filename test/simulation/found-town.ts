// The town as it starts: its law, its programmes, its pipeline and its taxpayers, all as the model has them.
import { importarCadastro } from '../../core/demo/arquivos.js';
import { escreverDinheiro } from '../../core/kernel/index.js';
import { salvarProcurador, salvarVara } from '../../core/modules/execucao/index.js';
import { definirRegua, ligarRegua } from '../../core/modules/regua/index.js';
import { comCra, comEndereco } from '../cra.js';
import { comCertificado } from '../divida.js';
import { flatLaw } from '../flat-law.js';
import { comPrograma } from '../parcelamento.js';
import { HEADER } from '../town.js';
import { PROGRAMMES, TERMS } from './model/agreement.js';
import { NOTICE_DAYS, STEPS } from './model/collection.js';
import { FEE_RATES } from './model/law.js';

const COMARCA = 'Muriaé';

function cpfOf(number) {
  const withDigit = (digits) => {
    const weighted = [...digits].reduce((total, digit, i) => total + digit * (digits.length + 1 - i), 0);
    return digits + (((weighted * 10) % 11) % 10);
  };
  return withDigit(withDigit(String(123_000_000 + number)));
}

async function setCharges(town, inicio) {
  const rules = [
    { encargo: 'JUROS', fase: 'DIVIDA_ATIVA', percentual: '1', aplicacao: 'VIRADA_DO_MES' },
    ...Object.entries(FEE_RATES).map(([fase, rate]) => ({
      encargo: 'HONORARIOS',
      fase: fase.toUpperCase(),
      percentual: `${rate}`,
    })),
  ];
  for (const rule of rules) await town.mutate('definirRegraDeEncargo', { ...rule, inicio, fundamento: 'Lei de teste' });
}

const programaOf = ({ rate, compound = false, down, evenly, bands }, index) => ({
  nome: `Programa ${index + 1}`,
  jurosAoMes: `${rate}`,
  capitalizados: compound,
  entradaMinima: `${down}`,
  entradaNoReparcelamento: `${TERMS.downAgain}`,
  reparcelamentos: 9,
  imputacao: evenly ? 'proporcional' : 'mais_antigo',
  suspendeDesde: evenly ? 'primeiro_pagamento' : 'assinatura',
  faixas: bands.map(({ upTo, off }) => ({
    ate: upTo,
    juros: `${off[1]}`,
    multa: `${off[2]}`,
    honorarios: `${off[3]}`,
  })),
  diasParaOPrimeiroPagamento: TERMS.firstIn,
  multaPorAtraso: `${TERMS.lateMulta}`,
  jurosPorMesDeAtraso: `${TERMS.lateJuros}`,
  prestacoesParaRescindir: TERMS.missed,
  diasParaRescindir: TERMS.daysLate,
  diasDeAviso: TERMS.noticeDays,
});

async function setPipeline(act) {
  const steps = Object.entries(STEPS).map(([step, [dias, piso]]) => [step, { ligada: true, dias, piso }]);
  await salvarProcurador(act, { nome: 'Rui Barbosa', oab: 'MG 12345', ativo: true, padrao: true });
  await salvarVara(act, { nome: 'Vara Única', comarca: COMARCA, ativo: true, padrao: true });
  await definirRegua(act, {
    linhas: [Object.fromEntries(steps)],
    esperarAUltimaParcela: true,
    prazoDaNotificacao: NOTICE_DAYS,
    entregaDaNotificacao: 'email_ou_impressa',
    diasParaRever: 7,
  });
  await ligarRegua(act, true);
}

/** Each of `people` owns one lot, whose IPTU is their `tax`, and is given its `id`. */
export async function foundTown(erario, day, people) {
  erario.today(day);
  const town = await erario.town({ plugins: [flatLaw.nome] });
  await setCharges(town, day);
  await comCertificado(town);
  await comCra(town);
  await town.act(setPipeline);
  const programmeIds = new Map();
  for (const [index, programme] of PROGRAMMES.entries())
    programmeIds.set(programme, await comPrograma(town, programaOf(programme, index)));

  const rows = people.map(
    ({ name, tax }, i) =>
      `lote-${i};${cpfOf(i)};${name};Rua A;${i + 1};Centro;1;${escreverDinheiro(tax).replace('.', ',')};0;;;;;meio`,
  );
  await importarCadastro(town.session, [Buffer.from([HEADER, ...rows].join('\n'))]);
  for (const [i, person] of people.entries()) {
    await comEndereco(town, cpfOf(i), { cidade: COMARCA });
    person.id = (await town.contribuinte(cpfOf(i))).id;
  }
  return { town, programmeIds };
}
