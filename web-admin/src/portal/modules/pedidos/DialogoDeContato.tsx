import { Anchor, Button, NativeSelect, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { Paragrafos } from '@/portal/Paragrafos';
import { useQuery } from '@/shared/api';
import { Dialog, Empty, Loaded } from '@/shared/ui';
import { Mensagem, type Protocolo } from './Mensagem';
import { CatalogoDeServicos } from './pedidos.generated';

interface Props {
  categoria: 'OUVIDORIA' | 'SUPORTE';
  title: string;
  onClose: () => void;
}

function Formulario({ categoria, onClose, onSent }: Omit<Props, 'title'> & { onSent: (protocolo: Protocolo) => void }) {
  const [codigo, setCodigo] = useState('');
  const pagina = document.querySelector('h1')?.textContent.slice(0, 200);
  return (
    <Loaded query={useQuery(CatalogoDeServicos, {})}>
      {({ servicosDoPortal }) => {
        const servicos = servicosDoPortal.filter((um) => um.categoria === categoria);
        const servico = servicos.find((um) => um.codigo === codigo) ?? servicos[0];
        if (!servico)
          return <Empty title="Este canal não é oferecido pelo portal">Procure o atendimento da prefeitura.</Empty>;
        return (
          <Stack>
            {servicos.length > 1 && (
              <NativeSelect
                label="Sobre o quê"
                value={servico.codigo}
                data={servicos.map((um) => ({ value: um.codigo, label: um.nome }))}
                onChange={({ currentTarget }) => setCodigo(currentTarget.value)}
              />
            )}
            <Paragrafos>{[servico.descricao, servico.instrucoes].filter(Boolean).join(' ')}</Paragrafos>
            <Mensagem key={servico.codigo} servico={servico} pagina={pagina} onSent={onSent} onCancel={onClose} />
          </Stack>
        );
      }}
    </Loaded>
  );
}

/** Over whatever screen is open, which stays as it was. */
export default function DialogoDeContato({ title, categoria, onClose }: Props) {
  const [protocolo, setProtocolo] = useState<Protocolo>();
  return (
    <Dialog title={title} onClose={onClose}>
      {protocolo ? (
        <Stack>
          <Text role="status">
            Mensagem enviada, com o protocolo nº {protocolo.numero}. A resposta virá em “Meus pedidos e processos”.
          </Text>
          <Button onClick={onClose}>Voltar ao que eu fazia</Button>
          <Anchor component={Link} to={`/processos/${protocolo.id}`} ta="center" onClick={onClose}>
            Acompanhar a mensagem
          </Anchor>
        </Stack>
      ) : (
        <Formulario categoria={categoria} onClose={onClose} onSent={setProtocolo} />
      )}
    </Dialog>
  );
}
