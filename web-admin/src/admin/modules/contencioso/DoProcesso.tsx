import { Group, Text } from '@mantine/core';
import { useMutation, useQuery } from '@/shared/api';
import {
  AtosDoInteressado,
  DialogoDePeticao,
  ImpugnacaoDoProcesso,
  Quadro,
  type ImpugnacaoFragment,
} from '@/shared/contencioso';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { useCan } from '@/shared/session';
import { DialogButton, Loaded, notify } from '@/shared/ui';
import { AdmitirImpugnacao, ReplicarImpugnacao } from './impugnacoes.generated';
import { Julgar } from './Julgar';

const SEM_CIENCIA =
  'A decisão espera a ciência do interessado. Se ele não usa o DT-e, entregue-a e registre a ciência.';

function AtosDaPrefeitura({ impugnacao, passo }: { impugnacao: ImpugnacaoFragment; passo: number }) {
  const [replicar, admitir] = [useMutation(ReplicarImpugnacao), useMutation(AdmitirImpugnacao)];
  const { processo, fase, tempestiva } = impugnacao;
  const sobre = { processoId: processo.id, passo };
  if (fase === 'REPLICA') {
    return (
      <DialogButton
        variant="filled"
        dialog={(close) => (
          <DialogoDePeticao
            title="Réplica"
            submit="Enviar a julgamento"
            label="Resposta às razões"
            opcional
            onClose={close}
            enviar={(peticao) =>
              replicar({ input: { ...sobre, ...peticao } }).then(() => notify('Enviada a julgamento.'))
            }
          >
            <Text size="sm">O interessado lê a réplica. Para dispensá-la, deixe o texto em branco.</Text>
          </DialogoDePeticao>
        )}
      >
        Fazer a réplica
      </DialogButton>
    );
  }
  if (!fase.endsWith('INSTANCIA')) return null;
  return (
    <>
      <DialogButton variant="filled" dialog={(close) => <Julgar {...sobre} tempestiva={tempestiva} onClose={close} />}>
        Julgar
      </DialogButton>
      {!tempestiva && (
        <DialogButton
          dialog={(close) => (
            <DialogoDePeticao
              title="Admitir a impugnação"
              submit="Admitir e suspender"
              label="Por que ela é tempestiva"
              onClose={close}
              enviar={(peticao) =>
                admitir({ input: { ...sobre, ...peticao } }).then(() => notify('Impugnação admitida.'))
              }
            >
              <Text size="sm">
                A cobrança fica suspensa desde o fim do prazo, e o mérito passa a poder ser julgado.
              </Text>
            </DialogoDePeticao>
          )}
        >
          Admitir como tempestiva
        </DialogButton>
      )}
    </>
  );
}

function Impugnacao({ processoId: id, passo, emCurso, emMaos }: ProcessoAberto) {
  const noBalcao = useCan()('contencioso.protocolar');
  return (
    <Loaded query={useQuery(ImpugnacaoDoProcesso, { id })}>
      {({ processo }) =>
        processo?.impugnacao && (
          <Quadro impugnacao={processo.impugnacao} semCiencia={SEM_CIENCIA}>
            {emCurso && (
              <Group gap="xs">
                {emMaos && processo.situacao === 'EM_ANDAMENTO' && (
                  <AtosDaPrefeitura impugnacao={processo.impugnacao} passo={passo} />
                )}
                {noBalcao && !processo.impugnacao.aguardaCiencia && (
                  <Group gap="xs" ml="auto">
                    <Text size="sm" c="dimmed">
                      A pedido do interessado:
                    </Text>
                    <AtosDoInteressado impugnacao={processo.impugnacao} passo={passo} />
                  </Group>
                )}
              </Group>
            )}
          </Quadro>
        )
      }
    </Loaded>
  );
}

export default function DoProcesso(processo: ProcessoAberto) {
  return processo.tipo === 'impugnacao' && <Impugnacao {...processo} />;
}
