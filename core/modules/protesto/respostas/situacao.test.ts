import { pendenciaDe } from './pendencias.js';
import { estadoDe } from './situacao.js';

/** `2@16` is occurrence 2 on 16 July; `@11` is the protocol. */
const fatosDe = (historia) =>
  historia.split(' ').map((fato) => {
    const [ocorrencia, dia] = fato.split('@');
    return { ocorrencia, dia: `2025-07-${dia}`, descricao: '', linha: { custas: '0', saldo: '100' } };
  });

const ordens = (itens) =>
  itens.length < 2
    ? [itens]
    : itens.flatMap((item, indice) => ordens(itens.toSpliced(indice, 1)).map((resto) => [item, ...resto]));

test.each([
  ['@11 9@14', 'no_cartorio', null],
  ['@11 7@14', 'no_cartorio', null],
  ['@11 7@14 1@18', 'pago', null],
  ['@11 C@16', 'protestado', '16'],
  ['@11 2@16 B@17', 'protestado', '16'],
  ['@11 B@17', 'protestado', '17'],
  ['@11 3@15 2@16', 'protestado', '16'],
  ['@11 2@16 1@18', 'protestado', '16'],
  ['@11 2@16 X@20', 'protestado', '16'],
  ['@11 2@16 A@20', 'cancelado', '16'],
  ['2@16 J@20', 'cancelado', '16'],
  ['@11 4@11', 'sustado', null],
  ['@11 4@12 2@25', 'protestado', '25'],
  ['@11 2@16 4@20', 'sustado', '16'],
  ['@11 4@12 1@25', 'pago', null],
  ['@11 4@12 G@25', 'sustado_em_definitivo', null],
  ['@11 D@15', 'retirado', null],
  ['@11 F@15', 'retirado', null],
  ['@11 Z@15', 'retirado', null],
  ['@11 6@15', 'devolvido', null],
  ['2@01', 'protestado', '10'],
])('told "%s", in whatever order, a title sent on the 10th is %s', (historia, situacao, dia) => {
  for (const fatos of ordens(fatosDe(historia)))
    expect(estadoDe(fatos, '2025-07-10')).toMatchObject({ situacao, protestadoEm: dia && `2025-07-${dia}` });
});

test('staff are shown every occurrence that does not take care of itself, and any code that the layout lacks', () => {
  const titulo = { situacao: 'no_cartorio', valor: 100n };
  const aConferir = [...'123456789ABCDEFGIJXZQ'].filter((ocorrencia) =>
    pendenciaDe({ ocorrencia, linha: { saldo: '100' } }, titulo),
  );
  expect(aConferir.join('')).toBe('45678BEFGXQ');
  expect(pendenciaDe({ ocorrencia: '1', linha: { saldo: '40' } }, titulo)).toContain('só R$ 0,40 de R$ 1,00');
});
