import { garantido } from '../../kernel/index.js';
import {
  calcularIss,
  conferirCompartilhamento,
  conferirDps,
  Criticas,
  NotaRecusada,
  type Critica,
  type DpsInformada,
  type Memoria,
  type TeorDaNota,
} from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import type { EmpresaIdentificada } from '../empresas/index.js';
import { regrasDe } from '../parametros/index.js';
import { conferirEmitente, exigirAutorizada, lerPrestador, parteDoPrestador } from './prestador.js';
import { rpsRepetidos } from './rps-repetidos.js';
import { conferirTomador, lerTomadores } from './tomadores.js';

export interface NotaCalculada {
  readonly teor: TeorDaNota;
  readonly memoria: Memoria;
  readonly alertas: readonly Critica[];
}

/** The notes that these would be, for a preview as for the real thing. One fault refuses them all, and all faults are told. */
export async function calcularNotas(
  tx: Tx,
  empresa: EmpresaIdentificada,
  informadas: readonly DpsInformada[],
  origem: 'municipal' | 'avulsa' = 'municipal',
): Promise<NotaCalculada[]> {
  const { hoje } = tx;
  if (origem === 'municipal') exigirAutorizada(empresa);
  const regras = await regrasDe(tx);
  const desde = garantido(
    [hoje, ...informadas.map(({ competencia, rps }) => competencia ?? rps?.emitidoEm ?? hoje)].sort()[0],
  );
  const prestadorEm = await lerPrestador(tx, empresa, desde);
  const tomadores = await lerTomadores(tx, empresa.id, informadas);
  const padroes = {
    hoje,
    municipio: tx.tenant.codigoIbge,
    codigoNacionalDe: (item: string) => empresa.servicos.find((servico) => servico.item === item)?.codigoNacional,
  };

  function calcular(informada: DpsInformada): NotaCalculada {
    const criticas = new Criticas();
    const dps = conferirDps(criticas, { ...informada, tomador: tomadores.completar(informada.tomador) }, padroes);
    const servico = {
      dps,
      prestador: { ...prestadorEm(dps.competencia), avulso: origem === 'avulsa' },
      tomadorSubstituto: tomadores.ehSubstituto(dps.tomador, dps.competencia),
    };
    if (origem === 'municipal') conferirEmitente(criticas, regras, hoje, empresa, servico);
    // The town's law may not reach back to a day on which the provider could not issue.
    criticas.recusarSeHouverErro();
    conferirTomador(criticas, dps, empresa.cpfCnpj);
    conferirCompartilhamento(criticas, dps);
    const { tributacao, memoria } = calcularIss(regras, servico, criticas);
    return { teor: { prestador: parteDoPrestador(empresa), dps, tributacao }, memoria, alertas: criticas.alertas };
  }

  const erros = await rpsRepetidos(tx, empresa.cpfCnpj, origem === 'municipal' ? informadas.map(({ rps }) => rps) : []);
  const calculadas = informadas.flatMap((informada, posicao) => {
    // Whoever resends an RPS must learn that its note exists, not be told to mend it.
    if (erros.some((erro) => erro.posicao === posicao)) return [];
    try {
      return calcular(informada);
    } catch (erro) {
      if (!(erro instanceof NotaRecusada)) throw erro;
      erros.push(...erro.criticas.map((critica) => ({ ...critica, posicao })));
      return [];
    }
  });
  if (erros.length > 0) throw new NotaRecusada(erros.sort((a, b) => (a.posicao ?? 0) - (b.posicao ?? 0)));
  return calculadas;
}
