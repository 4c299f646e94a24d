import { Group, Text } from '@mantine/core';
import { IconBarrierBlock, IconFileAlert, IconLock, IconReceipt, IconUserSearch } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { localPorExtenso, Medida, TIPO_URBANO, Vistorias } from '@/shared/fiscalizacao-urbana';
import { date } from '@/shared/format';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { useCan } from '@/shared/session';
import { DialogButton, Facts, Loaded, Section } from '@/shared/ui';
import { FISCALIZAR, MATERIAS } from '../palavras';
import { AtosDaMedida } from './AtosDaMedida';
import { Autuar } from './Autuar';
import { ultimaVistoria } from './dialogo';
import { EmitirMedida, ESPECIES } from './EmitirMedida';
import { Identificar } from './Identificar';
import {
  ConcluirFiscalizacaoUrbana,
  FiscalizacaoUrbanaDoProcesso,
  type FiscalizacaoDoFiscalFragment,
} from './processo-urbano.generated';

const MEDIDAS = [
  ['NOTIFICACAO', IconFileAlert],
  ['EMBARGO', IconBarrierBlock],
  ['INTERDICAO', IconLock],
] as const;

function Atos({ fiscalizacao }: { fiscalizacao: FiscalizacaoDoFiscalFragment }) {
  const can = useCan();
  const concluir = useMutation(ConcluirFiscalizacaoUrbana);
  const { processo, medidas } = fiscalizacao;
  const irregular = ultimaVistoria(fiscalizacao)?.constatacao === 'IRREGULAR';
  const abertas = medidas.filter(({ encerradaEm }) => !encerradaEm).map(({ especie }) => especie);
  const podeEmitir = irregular && processo.contribuinte;
  return (
    <>
      {irregular && !processo.contribuinte && (
        <Text size="sm">Para notificar, multar, interditar ou embargar, identifique antes o responsável.</Text>
      )}
      <Group gap="xs">
        {podeEmitir &&
          MEDIDAS.filter(([especie]) => especie === 'NOTIFICACAO' || !abertas.includes(especie)).map(
            ([especie, icon]) => (
              <DialogButton
                key={especie}
                icon={icon}
                dialog={(close) => <EmitirMedida especie={especie} fiscalizacao={fiscalizacao} onClose={close} />}
              >
                {ESPECIES[especie].verbo}
              </DialogButton>
            ),
          )}
        {podeEmitir && can('autos.lavrar') && (
          <DialogButton icon={IconReceipt} dialog={(close) => <Autuar fiscalizacao={fiscalizacao} onClose={close} />}>
            Multar
          </DialogButton>
        )}
        {!processo.visivel && medidas.length + processo.autos.length === 0 && (
          <DialogButton
            icon={IconUserSearch}
            dialog={(close) => <Identificar fiscalizacao={fiscalizacao} onClose={close} />}
          >
            {processo.contribuinte ? 'Corrigir o responsável' : 'Identificar o responsável'}
          </DialogButton>
        )}
        {abertas.length === 0 && (
          <Confirm
            label="Concluir a fiscalização"
            title="Concluir a fiscalização"
            size="sm"
            variant="default"
            reason="Vai para o termo de encerramento."
            done="Fiscalização concluída."
            action={(motivo) => concluir({ input: { processoId: processo.id, passo: processo.passo, motivo } })}
          >
            O processo se encerra, e não pode ser reaberto. As multas já lavradas continuam a ser cobradas.
          </Confirm>
        )}
      </Group>
    </>
  );
}

function Fiscalizacao({ processoId, emCurso, emMaos }: ProcessoAberto) {
  const age = useCan()(FISCALIZAR) && emCurso && emMaos;
  return (
    <Loaded query={useQuery(FiscalizacaoUrbanaDoProcesso, { id: processoId })}>
      {({ processo }) => {
        const fiscalizacao = processo?.fiscalizacaoUrbana;
        if (!fiscalizacao) return null;
        const { materia, retornoEm, medidas, vistorias } = fiscalizacao;
        return (
          <>
            <Section title="Fiscalização urbana">
              <Facts
                items={[
                  { label: 'Local', value: localPorExtenso(fiscalizacao), wide: true },
                  { label: 'Matéria', value: MATERIAS[materia] },
                  { label: 'Próxima visita', value: retornoEm && date(retornoEm) },
                ]}
              />
              {age && <Atos fiscalizacao={fiscalizacao} />}
              {[...medidas].reverse().map((medida) => (
                <Medida key={medida.id} medida={medida}>
                  {age && !medida.encerradaEm && <AtosDaMedida fiscalizacao={fiscalizacao} medida={medida} />}
                </Medida>
              ))}
            </Section>
            <Vistorias vistorias={vistorias} />
          </>
        );
      }}
    </Loaded>
  );
}

export default function Secao(processo: ProcessoAberto) {
  return processo.tipo === TIPO_URBANO ? <Fiscalizacao {...processo} /> : null;
}
