import { Group, Text } from '@mantine/core';
import { useMutation } from '../api';
import { centavos, date } from '../format';
import { useToday } from '../session';
import { DialogButton, notify } from '../ui';
import {
  DesistirDaImpugnacao,
  PedirEsclarecimento,
  RecorrerDaDecisao,
  type ImpugnacaoFragment,
  type ObjetoImpugnadoFragment,
} from './contencioso.generated';
import { DialogoDePeticao } from './DialogoDePeticao';

interface Props {
  impugnacao: ImpugnacaoFragment;
  passo: number;
}

/** What the taxpayer may ask for now, in the portal or through the counter. */
export function AtosDoInteressado({ impugnacao: { processo, fase, objetos, julgamentos }, passo }: Props) {
  const [recorrer, esclarecer] = [useMutation(RecorrerDaDecisao), useMutation(PedirEsclarecimento)];
  const [desistir, hoje] = [useMutation(DesistirDaImpugnacao), useToday()];
  const [sobre, ultimo] = [{ processoId: processo.id, passo }, julgamentos.at(-1)];
  const valoresDe = ({ id }: ObjetoImpugnadoFragment) =>
    ultimo?.julgados.find(({ objetoId }) => objetoId === id)?.valores ?? [];
  const abertos = objetos.filter(({ encerradoEm }) => !encerradoEm);
  const perdidos = abertos.filter((objeto) => valoresDe(objeto).some(({ mantido }) => centavos(mantido) > 0n));
  const sobeDeOficio = (objeto: ObjetoImpugnadoFragment) =>
    ultimo?.deOficio && valoresDe(objeto).some(({ lancado, mantido }) => lancado !== mantido);
  const noPrazoDeRecurso = fase === 'PRAZO_DE_RECURSO';
  const seus = abertos.filter((objeto) => noPrazoDeRecurso || objeto.recorrido || !sobeDeOficio(objeto));
  const [recursoAte, esclarecimentoAte] = [
    noPrazoDeRecurso && ultimo?.prazoAte,
    fase.startsWith('PRAZO') && ultimo?.esclarecimentoAte,
  ];
  const encerrar = ultimo ? 'Aceitar a decisão' : 'Desistir da impugnação';
  return (
    <Group gap="xs">
      {recursoAte && hoje <= recursoAte && perdidos.length > 0 && (
        <DialogButton
          dialog={(close) => (
            <DialogoDePeticao
              title="Recorrer à segunda instância"
              submit="Enviar o recurso"
              label="Razões"
              escolha={{ legend: 'De que recorrer', opcoes: perdidos }}
              onClose={close}
              enviar={(peticao, { ids }) =>
                recorrer({ input: { ...sobre, ...peticao, objetoIds: ids } }).then(() => notify('Recurso enviado.'))
              }
            >
              <Text size="sm">
                O prazo vai até {date(recursoAte)}. Há um só recurso: o que ficar fora dele vale desde já como foi
                decidido.
              </Text>
            </DialogoDePeticao>
          )}
        >
          Recorrer
        </DialogButton>
      )}
      {esclarecimentoAte && hoje <= esclarecimentoAte && (
        <DialogButton
          dialog={(close) => (
            <DialogoDePeticao
              title="Pedir esclarecimento"
              submit="Enviar o pedido"
              label="O que ficou obscuro, contraditório ou omisso"
              onClose={close}
              enviar={(peticao) =>
                esclarecer({ input: { ...sobre, ...peticao } }).then(() => notify('Pedido enviado.'))
              }
            >
              <Text size="sm">
                Cabe uma vez, até {date(esclarecimentoAte)}. Quem decidiu responde, e os prazos recomeçam com a
                resposta.
              </Text>
            </DialogoDePeticao>
          )}
        >
          Pedir esclarecimento
        </DialogButton>
      )}
      {seus.length > 0 && (
        <DialogButton
          dialog={(close) => (
            <DialogoDePeticao
              title={encerrar}
              submit="Encerrar a discussão"
              label="Observações"
              opcional
              danger
              escolha={{ legend: 'O que deixa de ser discutido', opcoes: seus }}
              onClose={close}
              enviar={(peticao, { ids }) =>
                desistir({ input: { ...sobre, ...peticao, objetoIds: ids } }).then(() => notify('Pedido registrado.'))
              }
            >
              <Text size="sm">
                {ultimo ? 'Passa a valer o que foi decidido, sem recurso.' : 'Passa a valer o que foi lançado.'} Isto
                não se desfaz, e o mesmo débito não pode ser impugnado de novo.
                {ultimo?.deOficio && ' A exoneração ainda depende da segunda instância.'}
              </Text>
            </DialogoDePeticao>
          )}
        >
          {encerrar}
        </DialogButton>
      )}
    </Group>
  );
}
