import { declararDocumento } from '../../modules/escrituracao/index.js';
import { cnpjInventado } from '../cadastro.js';
import type { Roteiro } from '../roteiro.js';
import { agir, diaEm } from './agir.js';
import { enderecoDe } from './cadastro.js';
import { HOSPITAL, OUTRO_MUNICIPIO } from './elenco.js';

const NOME = 'Brilho das Gerais Limpeza Ltda';

/** The hospital types in the note of an outsider that is in no register, and whose ISS it withheld. */
export function planejarDeclarados({ session, hoje, em }: Roteiro): void {
  const dia = diaEm(hoje, -2, 19);
  em(dia, () =>
    agir(session, HOSPITAL, ['declararDocumento', dia], async (act, { id }) => {
      await declararDocumento(act, id, {
        papel: 'tomador',
        numero: '5127',
        emitidoEm: dia,
        prestador: { cpfCnpj: cnpjInventado(80_000_101), nome: NOME, endereco: enderecoDe(NOME, OUTRO_MUNICIPIO) },
        dps: {
          item: '07.10',
          valorServicos: 420_000n,
          discriminacao: 'Limpeza das fachadas',
          municipioDaPrestacao: act.tenant.codigoIbge,
          retencao: 'tomador',
        },
      });
    }),
  );
}
