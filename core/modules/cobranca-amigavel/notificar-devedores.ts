import {
  distintos,
  escreverDinheiro,
  formatarData,
  garantido,
  idsDe,
  ocultarCpf,
  Recusa,
  type Centavos,
} from '../../kernel/index.js';
import { emit, insertRows, newId, publicAddress, type Act } from '../../platform/index.js';
import { totalDe, travarDebitos } from '../debitos/index.js';
import { ordemDeEntrega } from '../guias/index.js';
import { emitirDocumentos } from '../modelos/index.js';
import { regrasDe } from '../parametros/index.js';
import { anexarGuias } from './anexar-guias.js';
import { termosDe, type Campanha } from './campanha.js';
import { enviarAvisos } from './enviar-avisos.js';
import { linhasDos, type Passado } from './exigiveis.js';
import { dadosDoAviso, PAPEIS } from './papeis.js';
import { planejarAvisos } from './planejar-avisos.js';

export interface AvisoEmitido {
  readonly id: string;
  readonly devedor: string;
  readonly debitoIds: readonly string[];
  readonly valor: Centavos;
  /** Why it went without the guia that it should have. */
  readonly semGuia: string | undefined;
}

/**
 * Writes one letter of the campaign to each debtor of these debts, so a debtor's debts must come in one call. It passes
 * over a debt that cannot be collected or that the campaign already has; a notificação, one whose inscription has had its own.
 */
export async function notificarDevedores(
  act: Act,
  campanha: Campanha,
  debitoIds: readonly string[],
): Promise<{ avisos: AvisoEmitido[]; passados: Passado[] }> {
  const { id: campanhaId, tipo, comGuia } = campanha;
  const plano = await planejarAvisos(act, termosDe(campanha), await travarDebitos(act, debitoIds), campanhaId);
  const { prazo, passados } = plano;
  if (plano.avisos.length === 0) return { avisos: [], passados };

  const guiasDe = comGuia ? await anexarGuias(act, plano) : () => [];
  const avisos = plano.avisos.map((aviso) => {
    const suas = guiasDe(aviso);
    const [guias, semGuia] = suas instanceof Recusa ? [[], suas.message] : [suas, undefined];
    return { ...aviso, id: newId(), valor: totalDe(linhasDos(aviso.itens)), guias, semGuia };
  });
  const contexto = { regras: await regrasDe(act), tipo, portal: publicAddress(act), plano };
  const documentoIds = await emitirDocumentos(
    act,
    PAPEIS[tipo],
    avisos.map((aviso) => {
      const { id, pessoa, itens, guias, peloDte } = aviso;
      const anexos = distintos(idsDe(guias)).map((guiaId) => ({ tipo: 'guia', id: guiaId }));
      return {
        assuntoId: id,
        contribuinteId: pessoa.id,
        titulo: `${PAPEIS[tipo].nome} de ${formatarData(act.hoje)}`,
        dados: dadosDoAviso(contexto, aviso, anexos.length),
        // The check is public, and what is owed is secret (CTN, art. 198).
        resumo: [
          ...(pessoa.cpfCnpj ? [{ rotulo: 'CPF ou CNPJ', valor: ocultarCpf(pessoa.cpfCnpj) }] : []),
          { rotulo: 'Prazo', valor: formatarData(prazo) },
        ],
        exemplo: itens.some(({ encargos }) => encargos.exemplo) || guias.some(({ exemplo }) => exemplo),
        anexos,
        peloDte,
      };
    }),
  );

  await insertRows(
    act,
    'aviso_de_cobranca',
    avisos.map(({ id, pessoa, valor, peloDte, email, endereco }, indice) => ({
      id,
      campanhaId,
      contribuinteId: pessoa.id,
      documentoId: garantido(documentoIds[indice]),
      atoId: act.atoId,
      valor,
      emitidoEm: act.hoje,
      prazo,
      tipo,
      peloDte,
      email,
      endereco,
      ordem:
        endereco && `${ordemDeEntrega({ entrega: endereco, referencia: { rotulo: '', valor: pessoa.nome } })}\t${id}`,
    })),
  );
  await insertRows(
    act,
    'debito_avisado',
    avisos.flatMap(({ id: avisoId, itens, guias }) =>
      itens.map(({ debito, linhas, inscricaoId }, indice) => ({
        debitoId: debito.id,
        avisoId,
        guiaId: guias[indice]?.id ?? null,
        inscricaoId: tipo === 'notificacao' ? inscricaoId : null,
        valor: totalDe(linhas),
      })),
    ),
  );
  await emit(
    act,
    'aviso_de_cobranca.emitido',
    avisos.map(({ id: avisoId, valor }) => ({ avisoId, campanhaId, tipo, valor: escreverDinheiro(valor), prazo })),
  );
  await enviarAvisos(act, idsDe(avisos.filter(({ peloDte, email }) => peloDte || email)));
  return {
    avisos: avisos.map(({ id, pessoa, itens, valor, semGuia }) => ({
      id,
      devedor: pessoa.nome,
      debitoIds: itens.map(({ debito }) => debito.id),
      valor,
      semGuia,
    })),
    passados,
  };
}
